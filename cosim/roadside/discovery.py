"""Which region a vehicle is in, to the instant at which it crosses a border, and which RSU it would ask there."""

import math
from collections import defaultdict, deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from cosim.base.arrays import Ints, grown, inner, kernel
from cosim.base.units import S
from cosim.plugins import Context
from cosim.radio.interface import BROADCAST
from cosim.roadside.messages import Content
from cosim.roadside.sessions import Parts

OUTSIDE = -1
_PROBES = 64  # twice over, this finds a crossing to a 4,096th of a window
_GOOD_FOR_PERIODS = 2.5  # so an RSU is forgotten once two of its announcements in a row have been missed


@inner
def _probe_ns(before_ns: int, after_ns: int, probe: int) -> int:
    return before_ns + (after_ns - before_ns) * probe // _PROBES


@kernel
def _probes_ns(before_ns: Ints, after_ns: Ints) -> Ints:
    """Evenly spaced times in each interval, of which the last is its end."""
    times_ns = np.empty(len(before_ns) * _PROBES, np.int64)
    for index in range(len(times_ns)):
        times_ns[index] = _probe_ns(before_ns[index // _PROBES], after_ns[index // _PROBES], index % _PROBES + 1)
    return times_ns


@kernel
def _narrow(before_ns: Ints, after_ns: Ints, regions: Ints, entered: Ints) -> None:
    """Shrink each interval to the step before its first probe that lies in the region that is entered."""
    for index in range(len(entered)):
        probe = 0
        while probe < _PROBES - 1 and regions[index * _PROBES + probe] != entered[index]:
            probe += 1
        ends_ns = before_ns[index], after_ns[index]
        before_ns[index], after_ns[index] = _probe_ns(*ends_ns, probe), _probe_ns(*ends_ns, probe + 1)


class Borders:
    """The region of each vehicle on the road."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self.regions: Ints = np.full(context.rsus + 1, OUTSIDE)  # by station; an RSU counts as outside
        self._inside: dict[int, set[int]] = defaultdict(set)  # the vehicles' numbers, by region

    def join(self, stations: Sequence[int]) -> None:
        known = len(self.regions)
        self.regions = grown(self.regions, max(stations) + 1)
        self.regions[known:] = OUTSIDE
        regions = self._locate(np.array(stations), self._context.now_ns)
        for station, region in zip(stations, regions.tolist(), strict=True):
            self.move(station, region)

    def move(self, station: int, region: int) -> None:
        vehicle = self._context.holders.item(station)
        self._inside[self.regions.item(station)].discard(vehicle)
        if region != OUTSIDE:
            self._inside[region].add(vehicle)
        self.regions[station] = region

    def present(self, region: int) -> list[int]:
        return sorted(self._inside[region])

    def crossings(self, end_ns: int) -> list[tuple[int, int, int]]:
        """The time, the station and the new region of each crossing between now and `end_ns`."""
        stations = self._context.stations
        entered = self._locate(stations, end_ns)
        crossing = entered != self.regions[stations]
        if not crossing.any():
            return []
        stations = stations[crossing]
        entered = entered[crossing]
        before_ns = np.full(len(stations), self._context.now_ns)
        after_ns = np.full(len(stations), end_ns)
        probed = stations.repeat(_PROBES)
        for _ in range(2):
            _narrow(before_ns, after_ns, self._locate(probed, _probes_ns(before_ns, after_ns)), entered)
        return list(zip(after_ns.tolist(), stations.tolist(), entered.tolist(), strict=True))

    def _locate(self, stations: Ints, times_ns: Ints | int) -> Ints:
        return self._context.layout.locate(*self._context.positions(stations, times_ns).T)


class Announcement(NamedTuple):
    """An RSU's word that it serves a region. Its `station` is the address for requests."""

    station: int
    region: int
    x: float
    y: float
    content: Content | None


class Announcements:
    """Sends them, and remembers who heard the recent ones. Nobody vouches for one, so a vehicle can pose as an RSU."""

    def __init__(self, parts: Parts) -> None:
        self._context = context = parts.context
        self._agenda = parts.agenda
        self._exchange = parts.exchange
        self._books = parts.recorder.exchanges
        self._transmit = parts.transmit
        self._real = parts.real
        self._period_ns = period_ns = round(S / context.settings.exchange.announce_hz)
        self._good_for_ns = round(_GOOD_FOR_PERIODS * period_ns)
        phases_ns = [context.key("announce", station) % period_ns for station in range(context.rsus)]
        self._due_ns = context.now_ns + np.array(phases_ns, np.int64)  # each RSU's next
        self._recent: dict[int, deque[tuple[int, Announcement, list[int]]]] = defaultdict(deque)  # by region
        self._since_ns: dict[int, int] = {}  # by station
        self._listening: dict[int, dict[int, Callable[[], None]]] = defaultdict(dict)  # by region and station

    def forget(self, station: int) -> None:
        """What the station has heard so far no longer counts."""
        self._since_ns[station] = self._agenda.now_ns

    def best(self, station: int, region: int, avoided: int | None = None) -> Announcement | None:
        """The latest from the nearest of the region's RSUs that it has heard lately. Any other beats the `avoided`."""
        since_ns = max(self._since_ns[station], self._agenda.now_ns - self._good_for_ns)
        heard = {
            announcement.station: announcement
            for heard_ns, announcement, receivers in self._recent[region]
            if heard_ns >= since_ns and station in receivers
        }
        if len(heard) < 2:
            return next(iter(heard.values()), None)
        here = self._place(station)
        return min(heard.values(), key=lambda each: (each.station == avoided, math.dist(here, (each.x, each.y))))

    def listen(self, station: int, region: int, on_heard: Callable[[], None]) -> None:
        """Call back once, when the station next hears one of the region's RSUs."""
        self._listening[region][station] = on_heard

    def stop_listening(self, station: int, region: int) -> None:
        self._listening[region].pop(station, None)

    def nearest(self, station: int, region: int | None) -> int | None:
        """For the past: the region's nearest RSU if the radio reaches it or, for None, the nearest of all."""
        context = self._context
        layout = context.layout
        rsus = np.arange(context.rsus) if region is None else np.flatnonzero(layout.rsu_region == region)
        x, y = self._place(station)
        distances_m = np.hypot(layout.rsu_x[rsus] - x, layout.rsu_y[rsus] - y)
        reach_m = np.inf if region is None else context.reach_m
        return int(rsus[distances_m.argmin()]) if (distances_m <= reach_m).any() else None

    def send_until(self, end_ns: int) -> None:
        """Hand the radio the RSUs' announcements of a window."""
        while len(due := np.flatnonzero(self._due_ns < end_ns)):
            regions = self._context.layout.rsu_region[due].tolist()
            for time_ns, station, region in sorted(zip(self._due_ns[due].tolist(), due.tolist(), regions, strict=True)):
                self.send(station, region, time_ns)
            self._due_ns[due] += self._period_ns

    def send(self, station: int, region: int, time_ns: int) -> None:
        size = self._exchange.announcement_bytes(region)
        announcement = self.make(station, region, time_ns)
        measured = self._context.span.holds(time_ns)
        hostile = station >= self._context.rsus
        frame = self._transmit(station, time_ns, size, partial(self._heard, announcement), measured, hostile, BROADCAST)
        if measured and not hostile:
            self._books.counts["announcements"] += 1
            self._books.counts["announcement_bytes"] += size
        if self._real:
            self._real.record(frame, "announcement", time_ns, announcement.content)

    def make(self, station: int, region: int, time_ns: int) -> Announcement:
        layout = self._context.layout
        is_rsu = station < self._context.rsus
        x, y = (layout.rsu_x.item(station), layout.rsu_y.item(station)) if is_rsu else self._place(station)
        content = self._real.announcement(station, region, x, y, time_ns) if self._real else None
        return Announcement(station, region, x, y, content)

    def _heard(self, announcement: Announcement, receivers: Ints, _tries: int) -> None:
        now_ns = self._agenda.now_ns
        stations = receivers.tolist()
        recent = self._recent[announcement.region]
        recent.append((now_ns, announcement, stations))
        while recent[0][0] < now_ns - self._good_for_ns:
            recent.popleft()
        if listening := self._listening[announcement.region]:
            for station in sorted(listening.keys() & stations):
                listening.pop(station)()

    def _place(self, station: int) -> tuple[float, float]:
        x, y = self._context.positions(np.array([station]), self._agenda.now_ns)[0].tolist()
        return x, y
