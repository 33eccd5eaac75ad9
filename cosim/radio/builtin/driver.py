"""The built-in radio's Python side: it owns the arrays, lets stations join and leave, and calls the event loop."""

import numpy as np

from cosim.base.arrays import Floats, Ints, Records, enlarged
from cosim.base.prefetch import aligned
from cosim.radio import curves, links, propagation, timing
from cosim.radio.builtin import decoding, events, mac, signals, state
from cosim.radio.interface import UNICAST_COUNTERS, Progress
from cosim.radio.loops import FRAME, Backlog, Outbox
from cosim.settings.radio import RadioSettings


class BuiltinRadio:
    """IEEE 802.11p on one channel. `interface.Radio` describes the methods."""

    def __init__(
        self, settings: RadioSettings, seed: int, start_ns: int, outlines: list[Floats], with_rssi: bool, rsus: int
    ) -> None:
        self._settings = settings
        self._now_ns = int(start_ns)
        self._reach_m = propagation.reach_m(settings, settings.sensitivity_dbm, rsus)
        rates_mbps = settings.rate_mbps, timing.ack_rate_mbps(settings)
        self._hazards = np.array([decoding.hazard(settings, rate_mbps, curves.POINTS) for rate_mbps in rates_mbps])
        self._channel = state.channel(settings, seed, start_ns, self._hazards)
        self._positions = links.index_for(settings, seed, self._now_ns, settings.floor_dbm, rsus)
        self._medium = links.medium(settings, seed, outlines)
        self._backlog = Backlog(settings, due_at_end=False)
        self._outbox = Outbox(links.unit_dbm(settings) if with_rssi else None)
        self._nodes = np.zeros(1, state.NODE)
        self._queues = np.zeros((settings.queue_frames, 1), FRAME)
        self._overheard = np.zeros(1, state.OVERHEARD)
        self._left_between_tries: list[int] = []
        self._timers = state.build_timers(1)
        self._phys = signals.silent(0, 1)
        self._worklists = signals.blank_worklists(1)
        self._air = (np.zeros((0, 3), np.int64), np.zeros((0, 3, 2), np.int64), np.zeros(0, np.int64))
        self.advance(start_ns)

    @property
    def reach_m(self) -> float:
        return self._reach_m

    def airtime_ns(self, size: int) -> int:
        return timing.airtime_ns(self._settings, size)

    def place(self, stations: Records) -> None:
        joined, left = self._positions.place(stations, self._now_ns)
        if len(left):
            self._leave(left)
        if len(joined):
            self._join(joined)
        self._reorder()

    def submit(self, frames: Records) -> None:
        self._backlog.add(frames, self._now_ns)

    def withdraw(self, frames: Ints) -> None:
        self._backlog.remove("frame", frames, self._now_ns)

    def advance(self, until_ns: int, patience_ns: int = 0) -> Progress:
        if until_ns < self._now_ns:
            raise ValueError("the radio cannot go back in time")
        if self._left_between_tries:
            until_ns = self._abandon_retries(until_ns, patience_ns)
        positions = self._positions
        backlog = self._backlog
        outbox = self._outbox
        while True:
            until_ns, reached_ns, cramped = events.run(
                self._channel,
                self._nodes,
                self._queues,
                self._overheard,
                self._timers,
                self._phys,
                self._worklists,
                self._air,
                (backlog.waiting, backlog.count),
                outbox.buffers,
                positions.placed,
                self._medium,
                self._hazards,
                int(until_ns),
                positions.stale_ns,
                patience_ns,
            )
            if cramped:
                self._make_room()
            elif reached_ns == until_ns:
                self._now_ns = reached_ns
                return outbox.take(reached_ns)
            else:
                positions.reindex(reached_ns)
                self._reorder()

    def busy_ns(self) -> Ints:
        return events.busy_ns(self._nodes, self._now_ns)

    def losses(self) -> dict[str, int]:
        return dict(zip(state.LOSSES, self._channel["losses"][0].tolist(), strict=True))

    def counters(self) -> dict[str, int]:
        return dict(zip(UNICAST_COUNTERS, self._channel["counters"][0].tolist(), strict=True))

    def close(self) -> None:
        """Nothing is held but memory."""

    def _reorder(self) -> None:
        signals.reorder(self._nodes, self._phys, self._air, self._positions.rows)

    def _join(self, stations: Ints) -> None:
        """Signals and a frame of its own that are still on the air stay with the station's number."""
        if stations.max() >= len(self._nodes):
            size = 1 << int(stations.max()).bit_length()
            self._timers = state.build_timers(size, self._timers)
            self._phys = np.hstack([self._phys, signals.silent(len(self._nodes), size)])
            self._worklists = signals.blank_worklists(size)
            self._nodes = aligned(enlarged(self._nodes, size))
            self._nodes["column"][self._phys[signals.STATION]] = np.arange(size)
            self._queues = enlarged(self._queues, self._settings.queue_frames, size)
        nodes = self._nodes
        nodes["present"][stations] = True
        nodes["busy_ns"][stations] = nodes["slots"][stations] = 0
        nodes["garbled_ns"][stations] = nodes["nav_ns"][stations] = 0
        nodes["changed_ns"][stations] = self._now_ns
        nodes["countdown_ns"][stations] = self._now_ns + self._channel["aifs_ns"][0]

    def _leave(self, stations: Ints) -> None:
        unsent = self._backlog.remove("station", stations, self._now_ns)
        for station in stations:
            node = self._nodes[station]
            queued = np.roll(self._queues["frame"][:, station], -node["head"])[: node["queued"]].tolist()
            if queued and node["tries"] and node["phase"] != state.ORPHANED:
                del queued[0]
                if node["sending"] and node["phase"] == state.AWAITING:
                    node["phase"] = state.ORPHANED
                else:
                    self._left_between_tries.append(station)
            unsent += queued
            phy = self._phys[:, node["column"]]
            if phy[signals.LOCKED] != state.NOBODY:
                self._channel["losses"][0, state.LEFT] += node["locked_counted"]
            if not node["sending"]:
                state.set_timer(self._timers, station, state.OFF)
                node["phase"] = state.FREE
            node["departures"] += 1
            node["present"] = False
            node["queued"] = 0
            node["busy"] = node["sending"] or phy[signals.POWER] >= self._channel["energy"][0]
            phy[signals.LOCKED] = state.NOBODY
            phy[signals.HARMLESS] = signals.ANY_POWER
        self._outbox.abandon(unsent, self._now_ns)

    def _abandon_retries(self, until_ns: int, patience_ns: int) -> int:
        """Finish the frames whose senders left between two tries. Return how far the advance may then go."""
        channel = self._channel[0]
        channel["until_ns"] = until_ns
        channel["patience_ns"] = patience_ns
        while self._left_between_tries:
            self._outbox.reserve(1, len(self._nodes))
            macs = (channel, self._nodes, self._queues, self._overheard, self._timers, self._outbox.buffers)
            mac.release(macs, self._nodes[self._left_between_tries.pop()], state.ABANDONED)
        return int(channel["until_ns"])

    def _make_room(self) -> None:
        channel = self._channel[0]
        powers, spans, unused = self._air
        rows, width = powers.shape
        if channel["wanted_width"] > width:
            width = int(channel["wanted_width"]) * 3 // 2
        if not channel["free_rows"]:
            unused = np.arange(rows, 3 * rows + 8)
            channel["free_rows"] = rows + 8
            rows = len(unused)
        if (rows, width) != powers.shape:
            self._air = (enlarged(powers, rows, width), enlarged(spans, rows, width, 2), unused)
        self._outbox.reserve(self._settings.queue_frames + 1, 2 * len(self._nodes))
        if channel["spares"] < len(self._nodes):
            first = len(self._overheard)
            self._overheard = enlarged(self._overheard, 2 * first + len(self._nodes))
            self._overheard["next"][first:] = [*range(first + 1, len(self._overheard)), channel["spare"]]
            channel["spare"] = first
            channel["spares"] += len(self._overheard) - first
