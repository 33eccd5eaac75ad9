"""Bridges the gaps between tracks. A trail is the tracks that are taken for one vehicle."""

import math
from bisect import bisect
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from itertools import islice

import numpy as np

from cosim.base.arrays import Ints
from cosim.base.units import NEVER, S
from cosim.results.observer.air import DECOY, NO_CERTIFICATE
from cosim.results.observer.matching import Ends, match
from cosim.results.observer.tracks import CANDIDATES, FIRST_RING, LAST_RING, WIDEST_GATE_M, Tracks
from cosim.settings.model import ObserverSettings


@dataclass
class _Trail:
    tracks: list[int]  # in the order in which they began, which is that of their numbers
    names: dict[int, frozenset[int]]  # by era, those in all its rings


class _Trails:
    def __init__(self, tracks: Tracks) -> None:
        self._tracks = tracks
        self._rows = tracks.rows
        self._eras = self._rows["era"].tolist()
        self._first_ns = self._rows["first_ns"].tolist()
        self._last_ns = self._rows["last_ns"].tolist()
        sets = zip(tracks.names[:, CANDIDATES].tolist(), self._rows["candidates"].tolist(), strict=True)
        self.of = [
            _Trail([track], {self._eras[track]: frozenset(names[:count])} if count else {})
            for track, (names, count) in enumerate(sets)
        ]

    def join(self, earlier: int, later: int) -> bool:
        """Make two tracks' trails one, if they can be one vehicle's."""
        small, large = sorted((self.of[earlier], self.of[later]), key=lambda trail: len(trail.tracks))
        if small is not large:
            if not self._agree(small, large):
                return False
            for era, names in small.names.items():
                large.names[era] = large.names.get(era, names) & names
            for track in small.tracks:
                large.tracks.insert(bisect(large.tracks, track), track)
                self.of[track] = large
        return True

    def join_alike(self, keys: Iterable[Hashable | None]) -> None:
        """Join the tracks that have the same key."""
        last: dict[Hashable, int] = {}
        for track, key in enumerate(keys):
            if key is not None:
                self.join(last.get(key, track), track)
                last[key] = track

    def join_in_earshot(self) -> None:
        """Join each track to the one that it seemed to continue when it began."""
        for track, earlier in enumerate(self._rows["after"].tolist()):
            if earlier >= 0:
                self.join(earlier, track)

    def join_singled_out(self) -> None:
        self.join_alike([names if len(names := self._names(track)) == 1 else None for track in range(len(self.of))])

    def join_by_rings(self) -> None:
        self.join_singled_out()
        self._join_same_rings(self._tracks.names[:, FIRST_RING], self._tracks.names[:, LAST_RING])
        self.join_singled_out()

    def join_likeliest(self, links: tuple[str, ...], within_ns: int = NEVER) -> None:
        """Assign the trails' ends to their beginnings, and join the pairs that are at most `within_ns` apart."""
        lost, found = ([track for track, trail in enumerate(self.of) if trail.tracks[end] == track] for end in (-1, 0))
        for old, new in zip(*match(self._tracks, self._ends(lost), self._ends(found), links), strict=True):
            if self._first_ns[found[new]] - self._last_ns[lost[old]] <= within_ns:
                self.join(lost[old], found[new])

    def _names(self, track: int) -> frozenset[int]:
        return self.of[track].names.get(self._eras[track], frozenset())

    def _ends(self, tracks: list[int]) -> Ends:
        names = np.full((len(tracks), self._tracks.names.shape[2]), DECOY)
        for place, track in enumerate(tracks if names.size else ()):
            names[place, : len(self._names(track))] = list(self._names(track))
        return Ends(self._rows.take(tracks), names)

    def _join_same_rings(self, first_rings: Ints, last_rings: Ints) -> None:
        """Join a track to the lost one that ended with the ring that it starts with, if only one could have come here.

        Rings that merely overlap are left alone: each name is in other vehicles' rings more often than in its owner's.
        """
        lost: dict[tuple[int, frozenset[int]], list[int]] = defaultdict(list)
        for track, (first, last) in enumerate(zip(first_rings.tolist(), last_rings.tolist(), strict=True)):
            if self.of[track].tracks[0] == track:
                alike = reversed(lost.get((self._eras[track], frozenset(first)), []))
                matches = list(islice((old for old in alike if self._leads_to(old, track)), 2))
                if len(matches) == 1:
                    self.join(matches[0], track)
            lost[self._eras[track], frozenset(last)].append(track)

    def _leads_to(self, old: int, new: int) -> bool:
        tracks = self.of[old].tracks
        if tracks[bisect(tracks, new) - 1] != old or self._last_ns[old] >= self._first_ns[new]:
            return False
        end = self._rows[old]
        start = self._rows[new]
        reach_m = self._tracks.top_speed_m_s * (self._first_ns[new] - self._last_ns[old]) / S + WIDEST_GATE_M
        is_near = math.hypot(start["first_x"] - end["x"], start["first_y"] - end["y"]) <= reach_m
        return is_near and self._agree(self.of[new], self.of[old])

    def _agree(self, one: _Trail, other: _Trail) -> bool:
        """A vehicle is in all its rings, and never on two tracks at once."""
        if any(names.isdisjoint(other.names.get(era, names)) for era, names in one.names.items()):
            return False
        for track in one.tracks:
            place = bisect(other.tracks, track)
            if place and self._last_ns[other.tracks[place - 1]] >= self._first_ns[track]:
                return False
            if place < len(other.tracks) and self._last_ns[track] >= self._first_ns[other.tracks[place]]:
                return False
        return True


def trails_of(tracks: Tracks, observer: ObserverSettings) -> Ints:
    """For each track, the first track of its trail. The surest evidence goes first."""
    trails = _Trails(tracks)
    by_names = "names" in observer.links
    by_position = "position" in observer.links
    by_rings = by_names and tracks.names.size > 0
    if by_names:
        trails.join_alike(None if name == NO_CERTIFICATE else name for name in tracks.rows["certificate"].tolist())
    if by_names and not by_position:
        trails.join_in_earshot()
    if by_rings:
        if by_position:
            trails.join_likeliest(observer.links, tracks.patience_ns)
        trails.join_by_rings()
    if not observer.is_plain:
        trails.join_likeliest(observer.links)
        if by_names:
            trails.join_in_earshot()
        if by_rings:
            trails.join_singled_out()
    return np.array([trail.tracks[0] for trail in trails.of], np.int64)
