"""Which vehicles carry an OBU."""

import functools
import re
from collections.abc import Collection
from itertools import compress

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Flags
from cosim.settings.traffic import OTHER_CLASSES
from cosim.traffic.interface import Snapshot

# Words in the names of vehicle types, with the class that each stands for; None is a motor vehicle. They include
# SUMO's default types, and those of its tools ptlines2flows, randomTrips and osmWebWizard.
_CLASS_WORDS: dict[str, str | None] = {
    **{name: name for name in OTHER_CLASSES},
    **dict.fromkeys(["bike", "biketype", "ebike", "cyclist", "pedelec"], "bicycle"),
    **dict.fromkeys(["ped", "pedtype", "person"], "pedestrian"),
    **dict.fromkeys(["train", "railtype", "railway", "rail_car"], "rail"),
    **dict.fromkeys(["light_rail", "lightrail", "monorail"], "rail_urban"),
    **dict.fromkeys(["streetcar", "street_car", "tramway", "tram_car"], "tram"),
    **dict.fromkeys(["ferry", "boat"], "ship"),
    **{"metro": "subway", "aerialway": "cable_car", "containertype": "container", "escooter": "scooter"},
    **dict.fromkeys(["bus", "coach", "car", "taxi", "van", "truck", "lorry", "trailer", "motor_bike", "road_train"]),
}
# Words that stand in a column of classes, and do not decide one.
_OTHER_WORDS = {
    *("vehicle", "veh", "motorcycle", "motorbike", "motorcyclist", "moped", "passenger", "suv", "sedan", "tricycle"),
    *("heavy", "medium", "light", "small", "large", "regular", "motor", "human", "adult", "child", "type", "e"),
}
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")


def excluded_classes(extra_classes: Collection[str]) -> frozenset[str]:
    return frozenset(OTHER_CLASSES).difference(extra_classes)


@functools.lru_cache(4096)
def class_named_by(vehicle_type: str) -> str | None:
    """The class, if not a motor vehicle's, that a type's name suggests. A trace has only these names.

    The last telling word counts, so `pt_train` and `freightTrain` are trains, and `rail_replacement_bus` is not.
    """
    words = [word.lower() for word in _WORD.findall(vehicle_type.partition("@")[0])]
    for end in range(len(words), 0, -1):
        for phrase in ("_".join(words[max(0, end - 2) : end]), words[end - 1]):
            if phrase in _CLASS_WORDS:
                return _CLASS_WORDS[phrase]
    return None


@functools.lru_cache(4096)
def is_class(text: str) -> bool:
    """Whether a text is nothing but the name of a class, such as `car` or `Heavy Vehicle`."""
    words = {word.lower() for word in _WORD.findall(text)}
    is_known = bool(words) and words <= _CLASS_WORDS.keys() | _OTHER_WORDS
    return is_known and not any(map(str.isdigit, text))


def unused_classes_notes(excluded: frozenset[str], seen: Collection[str | None]) -> list[str]:
    unused = [name for name in OTHER_CLASSES if name not in excluded and name not in seen]
    if not unused:
        return []
    return [f"traffic.extra_classes equipped no {' and no '.join(unused)}: no vehicle was known to be one."]


class Equipment:
    """Picks a share of the vehicles by name, so that a smaller share is a subset of a larger one."""

    def __init__(self, seed: int, share: float) -> None:
        self._seed = seed
        self._share = share
        self._equipped: dict[str, bool] = {}

    def select(self, snapshot: Snapshot) -> Snapshot:
        if self._share == 1:
            return snapshot
        known = self._equipped
        self._equipped = {name: known[name] if name in known else self._draw(name) for name in snapshot.names}
        return _subset(snapshot, np.array(list(self._equipped.values()), np.bool_))

    def _draw(self, name: str) -> bool:
        return streams.key(self._seed, "equipped", name) < self._share * 2**63


def _subset(all_: Snapshot, keep: Flags) -> Snapshot:
    names = list(compress(all_.names, keep))
    return Snapshot(
        all_.time_ns, names, all_.x[keep], all_.y[keep], all_.speed[keep], all_.heading[keep], all_.jumped[keep]
    )
