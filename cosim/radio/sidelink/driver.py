"""The sidelink's Python side: it owns the arrays, lets stations join and leave, and calls the loop."""

import numpy as np

from cosim.base.arrays import Floats, Ints, Records, grown
from cosim.base.units import NEVER
from cosim.radio import links, propagation, sidelink_formats, sizes
from cosim.radio.interface import Progress
from cosim.radio.loops import Backlog, Outbox
from cosim.radio.sidelink import events, occupancy, state
from cosim.settings.radio import RadioSettings


class SidelinkRadio:
    """LTE-V2X mode 4 for beacons `period_ns` apart, unless `expect_intervals` says otherwise.

    `outcomes` counts what became of counted frames at each station, by `state.OUTCOMES`. It has a row for each of
    `bins` distances, `bin_m` apart from 0, and the last row takes all that are farther.
    """

    def __init__(
        self,
        settings: RadioSettings,
        seed: int,
        start_ns: int,
        outlines: list[Floats],
        period_ns: int,
        bins: int = 1,
        bin_m: float = 1,
        with_rssi: bool = False,
        rsus: int = 0,
    ) -> None:
        self._settings = settings
        self._subchannels = sidelink_formats.subchannel_count(settings)
        self._pools = state.pool(settings, seed, start_ns, bin_m)
        self._period = state.reservation_period(period_ns)
        self._unreported = {state.BY_INTERVAL} | (set() if settings.dcc == "occupancy" else {state.HELD_REPEATS})
        self._pool = self._pools[0]
        self._tables = state.tables(settings)
        self._reach_m = propagation.reach_m(settings, self._tables[2]["weakest_dbm"].min(), rsus)
        self._medium = links.medium(settings, seed, outlines)
        self._positions = links.index_for(settings, seed, int(start_ns), self._tables[2]["floor_dbm"].min(), rsus)
        self._backlog = Backlog(settings, due_at_end=False)
        self._outbox = Outbox(links.unit_dbm(settings) if with_rssi else None)
        self._nodes = np.zeros(0, state.NODE)
        self._packets = np.zeros((0, state.CALENDAR), state.PACKET)
        self._links = np.zeros((state.LONGEST_GAP + 1 if settings.blind_repeat else 1, 1024), state.LINK)
        self._spare_links = np.zeros(1, state.LINK)
        self._heard = self._level_buffer(state.HISTORY)
        self._claims = self._claims_buffer(self._period)
        self._candidates = np.zeros(self._pool["window"] * self._subchannels + 1, state.CANDIDATE)
        self._sums = np.zeros(self._subchannels)
        self._excesses = np.zeros((self._subchannels, 0))
        self._busy_now = np.zeros(0, np.int64)  # sub-channels, in the subframe that is on the air
        self._busy = np.zeros(0, np.int64)  # and in all that have ended
        self._ledgers = np.zeros((0, state.HISTORY if settings.dcc == "occupancy" else 0), occupancy.ENTRY)
        self.outcomes = np.zeros((bins, len(state.OUTCOMES)), np.int64)
        self.advance(start_ns)

    @property
    def reach_m(self) -> float:
        return self._reach_m

    @property
    def _now_ns(self) -> int:
        return int(self._pool["now_ns"])

    def airtime_ns(self, size: int) -> int:
        return sizes.airtime_ns(self._settings, size)

    def place(self, stations: Records) -> None:
        joined, left = self._positions.place(stations, self._now_ns)
        if len(left):
            self._leave(left)
        if len(joined):
            self._join(joined)
        self._note_rows()

    def allow_intervals(self, longest_ns: int) -> None:
        """Before any station is placed: the intervals between beacons are going to vary, up to this."""
        self._claims = self._claims_buffer(state.reservation_period(longest_ns))
        self._unreported.remove(state.BY_INTERVAL)

    def expect_intervals(self, stations: Ints, intervals_ns: Ints) -> None:
        """From the next beacon of each of these stations on, they are this far apart."""
        self._nodes["wanted_period"][stations] = [state.reservation_period(each) for each in intervals_ns.tolist()]

    def give_up_reservations(self, stations: Ints, times_ns: Ints) -> None:
        """The first beacon that reaches each of these stations' MACs from that time on selects a resource anew."""
        self._nodes["reselect_ns"][stations] = times_ns

    def submit(self, frames: Records) -> None:
        self._backlog.add(frames, self._now_ns)

    def withdraw(self, frames: Ints) -> None:
        self._backlog.remove("frame", frames, self._now_ns)

    def advance(self, until_ns: int, patience_ns: int = 0) -> Progress:
        if until_ns < self._now_ns:
            raise ValueError("the radio cannot go back in time")
        while True:
            answer, cramped = events.run(
                self._pools,
                self._nodes,
                self._packets,
                self._links,
                self._spare_links,
                (self._heard, self._claims, self._candidates, self._sums, self._excesses),
                self._tables,
                (self._busy_now, self._busy, self.outcomes, self._ledgers),
                (self._backlog.waiting, self._backlog.count),
                self._outbox.buffers,
                self._positions.placed,
                self._medium,
                min(int(until_ns), self._positions.stale_ns),
            )
            if cramped:
                self._links = grown(self._links, int(self._pool["wanted_links"]) + 1, axis=1)
                self._outbox.reserve(int(self._pool["wanted_rows"]) + 1, self._links.size)
            elif answer or self._now_ns == until_ns:
                return self._outbox.take(self._now_ns)
            else:
                self._positions.reindex(self._now_ns)
                self._note_rows()

    def busy_ns(self) -> Ints:
        return self._busy * state.SUBFRAME_NS // self._subchannels

    def losses(self) -> dict[str, int]:
        counts = self.outcomes.sum(axis=0).tolist()
        return {name: counts[outcome] for outcome, name in enumerate(state.OUTCOMES) if outcome != state.RECEIVED}

    def counters(self) -> dict[str, int]:
        counts = self._pool["counters"].tolist()
        return {name: counts[index] for index, name in enumerate(state.COUNTERS) if index not in self._unreported}

    def close(self) -> None:
        """Nothing is held but memory."""

    def _level_buffer(self, rows: int) -> state.LevelBuffer:
        return np.zeros((rows, 0, self._subchannels), np.float32), np.full(rows, -NEVER)

    def _claims_buffer(self, longest_period: int) -> state.LevelBuffer:
        return self._level_buffer(longest_period + state.LONGEST_GAP + 2)

    def _note_rows(self) -> None:
        self._nodes["placed"][self._positions.rows["station"]] = np.arange(len(self._positions.rows))

    def _join(self, stations: Ints) -> None:
        """A newcomer has sensed nothing. Packets that are still in the calendar stay with the station's number."""
        if (before := len(self._nodes)) <= stations.max():
            self._nodes = grown(self._nodes, int(stations.max()) + 1)
            self._nodes["joined_ns"][before:] = NEVER
            self._nodes["sending"][before:] = -NEVER
            count = len(self._nodes)
            self._packets = grown(self._packets, count)
            self._busy_now = grown(self._busy_now, count)
            self._spare_links = grown(self._spare_links, count + 1)
            self._busy = grown(self._busy, count)
            self._ledgers = grown(self._ledgers, count)
            self._excesses = grown(self._excesses, count, axis=1)
            self._heard = grown(self._heard[0], count, axis=1), self._heard[1]
            self._claims = grown(self._claims[0], count, axis=1), self._claims[1]
        self._nodes["joined_ns"][stations] = self._now_ns
        self._nodes["width"][stations] = self._nodes["until_one_shot"][stations] = 0
        self._nodes["wanted_period"][stations] = self._period
        self._nodes["introduced"][stations] = False
        self._nodes["reselect_ns"][stations] = NEVER
        self._ledgers[stations] = 0
        self._busy_now[stations] = self._busy[stations] = 0
        self._heard[0][:, stations] = self._claims[0][:, stations] = 0

    def _leave(self, stations: Ints) -> None:
        unsent = self._backlog.remove("station", stations, self._now_ns)
        self._nodes["joined_ns"][stations] = NEVER
        packets = self._packets[stations]
        waiting = packets["state"] == state.PLANNED
        unsent += packets["frame"][waiting & (packets["gap"] <= 0)].tolist()
        packets["state"][packets["state"] == state.BEGUN] = state.SILENT
        packets["state"][waiting] = state.CANCELLED
        self._packets[stations] = packets
        self._outbox.abandon(unsent, self._now_ns)
