"""Fuzz the messages between a run and its workers: python -m tests.fuzz.worker_messages -max_total_time=600"""

import random
import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path


@cache
def samples():
    """A worker's setup, and one real message of each kind."""
    from msgspec.msgpack import encode

    from cosim import scheme
    from cosim.plugins import Turn
    from cosim.protocols.ring import authorities
    from cosim.protocols.ring.crypto import ObuMemory, RegionMemory, RingCrypto
    from cosim.workers import messages as m
    from cosim.workers.crypto import signature
    from cosim.workers.host import Host

    trc, _ = authorities.found(scheme.Suite(insecure_stand_in=True), secret=1)
    car, decoy = trc.register("car", 1), trc.register("decoy", 2)
    setup = m.Setup("cosim.protocols.ring.crypto:RingCrypto", "", trc.params.to_bytes(), 1)
    region = RegionMemory(trc.region_key("r"), key_cache=4)
    host, messages = Host(setup, trusting=False), [setup, m.Stop("no"), m.Hello(1, "1"), m.Alive(), m.Failed("no")]

    def do(method, role, *arguments):
        order = m.Order(method, role, encode(arguments))
        messages.extend([m.Work([order]), host.work([order])])
        return signature(RingCrypto, method, role is not None).result.decode(messages[-1].outcomes[0].result)

    do("install", 0, ObuMemory(trc.vehicle_key(car)))
    do("install", 1, region)
    members = sorted([car.pseudonym, decoy.pseudonym])
    heard = do("announce", None, Turn(b"", b"", -1, 0, 0, 0), "r", 0.0, 0.0)
    request = do("request", 0, Turn(heard.frame, b"", 0, 0, 0, 0), "r", car.leaf, None)
    reply = do("reply", 1, Turn(request.frame, b"", 0, 0, 0, 0), scheme.kunodes(20, {}, 0), 0, members, 10**9)
    do("accept", 0, Turn(reply.frame, request.keep, 0, 0, 0, 0))
    frame = do("sign", 0, 0, b"x", members)
    do("verify", None, [frame, frame[:-1]], "quotient")
    return [m.encode(message) for message in messages]


def check(data):
    """Bytes are refused with the protocol's one error, or are a message that can be sent on and acted upon."""
    from cosim.workers import messages as m
    from cosim.workers.host import Host

    for decode in (m.decode_at_worker, m.decode_at_run):
        try:
            message = decode(data)
        except m.MessageError:
            continue
        assert type(decode(m.encode(message))) is type(message)
        if isinstance(message, m.Work):
            setup, *earlier = (m.decode_at_worker(sample) for sample in _before_each_kind_of_job())
            host = Host(setup, trusting=False)
            host.work([job for work in earlier for job in work.orders])
            # A worker reports what a senseless job raises. It must neither crash nor hang.
            with suppress(Exception):
                host.work(message.orders)


def _before_each_kind_of_job():
    """The setup, and the work that installs the roles and brings the vehicle its list."""
    return [samples()[0], *samples()[5:17:2]]


def mutate(data, max_size, seed):
    """The decoder is C, which gives no coverage, so a real message is often taken as the start."""
    rng = random.Random(seed)
    return atheris.Mutate(rng.choice(samples()) if rng.random() < 0.5 else data, max_size)


if __name__ == "__main__":
    import atheris

    with atheris.instrument_imports(include=["cosim"]):
        corpus = samples()
    with tempfile.TemporaryDirectory() as folder:
        for number, sample in enumerate(corpus):
            Path(folder, str(number)).write_bytes(sample)
        atheris.Setup([*sys.argv, folder], check, custom_mutator=mutate)
        atheris.Fuzz()
