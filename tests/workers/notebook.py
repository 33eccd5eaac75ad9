"""A `Crypto` for tests, whose roles remember what they are told, and which says where it runs."""

import os

from cosim.plugins import Crypto, job, remembering_job


class Notebook(Crypto):
    def __init__(self, public, secret):
        super().__init__(public, secret)
        self._told = {}

    @job
    def install(self, role, memory):
        self._told.pop(role, None)
        if memory is not None:
            self._told[role] = memory

    def memory(self, role):
        return self._told[role]

    @remembering_job
    def tell(self, role, word):
        self._told[role] += word
        return self._told[role]

    @job
    def echo(self, word):
        return word

    @job
    def whereabouts(self):
        return os.getpid()

    @job
    def die(self):
        os._exit(1)
