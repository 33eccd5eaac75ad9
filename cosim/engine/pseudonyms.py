"""When each vehicle changes its pseudonym, and when it is silent: the books that a strategy decides by."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Flags, Floats, Ints, Records, grown
from cosim.base.errors import RunError
from cosim.base.units import NEVER, S, from_s
from cosim.engine.attackers import Attackers
from cosim.engine.world import World
from cosim.plugins import Lifetime, Strategy, mistakes
from cosim.plugins.context import Misuse
from cosim.plugins.strategy import TRIP
from cosim.results.span import TICK_NS
from cosim.settings import Settings

_PAST_STEPS = 128
_PAST_SLOWEST_M_S = 30 / 3.6  # a vehicle that appears at a red light has not stood there all along
_FEW_CHANGES = 10
_NOTED_SHARE = 0.01
_DRAW, _SILENCE, _MOMENT, _TIMER, _PAST = range(5)  # each pseudonym's random numbers
_DRAWS = 8

# By vehicle, so that one that comes back goes on where it was. `granted` is the latest epoch that it has a key for.
# Its pseudonym dates from `changed_ns`, at `from_x` and `from_y`. It has been silent since `silent_ns`, or NEVER.
_BOOK = np.dtype(
    [(name, "i8") for name in ("vehicle", "key", "phase_ns", "epoch", "granted", "changes", "changed_ns", "due_ns")]
    + [(name, "i8") for name in ("time_ns", "silent_ns", "silence_ns")]
    + [(name, "f8") for name in ("x", "y", "speed", "from_x", "from_y", "driven_m", "draw", "memo")]
    + [("known", "?"), ("keeps_silence", "?")],
    align=True,
)


def silences_s(settings: Settings, strategy: type[Strategy]) -> tuple[float, float]:
    """The least and the most silence before a change."""
    chosen = settings.pseudonyms.silence_s
    value = 0 if strategy.silence_s is None else strategy.silence_s if chosen is None else chosen
    least_s, most_s = np.broadcast_to(value, 2).tolist()
    return least_s, most_s


class Pseudonyms:
    """A run's pseudonyms under a scheme that follows no strategy. `plugins.context.Pseudonyms` explains the calls."""

    def join(self, stations: Sequence[int]) -> None:
        """These vehicles have appeared."""

    def decide(self) -> tuple[Ints, Floats]:
        """Called as a window begins: the stations that change now, and a random number for each one's new timer."""
        return np.zeros(0, np.int64), np.zeros(0)

    def epochs(self, stations: Ints) -> Ints:
        raise Misuse("has to state its pseudonym_lifetime, if a strategy is to number its pseudonyms")

    def grant(self, station: int, epoch: int) -> None:
        pass

    def silent(self, stations: Ints) -> Flags:
        return np.zeros(len(stations), bool)

    def is_silent(self, station: int) -> bool:
        return False

    def notes(self) -> Iterator[str]:
        return iter(())


class Changing(Pseudonyms):
    """Asks the strategy on a grid of 100 ms. So the moment of a change owes nothing to the old timer's phase."""

    def __init__(self, world: World, attackers: Attackers, strategy: Strategy, lifetime: Lifetime) -> None:
        self._world = world
        self._attackers = attackers
        self._strategy = strategy
        self._period_ns = from_s(lifetime.period_s)
        self._overlap_ns = None if lifetime.overlap_s is None else from_s(lifetime.overlap_s)
        self._origin_ns = lifetime.origin_ns
        self._silences_s = silences_s(world.settings, type(strategy))
        self._shared_key = streams.key(world.settings.run.seed, "pseudonyms")
        self._books = np.zeros(0, _BOOK)
        self._silent: Flags = np.zeros(world.fleet.rsus, bool)  # by station
        self._joined: list[int] = []  # stations on which the strategy has yet to decide
        self._changes = self._forced = 0  # in the measured time
        self._starts_silent = False

    def join(self, stations: Sequence[int]) -> None:
        world = self._world
        places = np.array(stations)
        self._joined += stations
        self._silent = grown(self._silent, places.max() + 1)
        self._silent[places] = False
        self._books = grown(self._books, len(world.fleet.vehicles))
        if len(new := places[~self._books["known"][world.fleet.holders[places]]]):
            self._books.put(world.fleet.holders[new], self._opened(new))
        vehicles = world.fleet.holders[places]
        self._books["x"][vehicles], self._books["y"][vehicles] = world.fleet.positions(places, world.now_ns).T

    def decide(self) -> tuple[Ints, Floats]:
        world = self._world
        now_ns = world.now_ns
        is_tick = (now_ns - world.span.start_ns) % TICK_NS == 0
        stations = world.fleet.active if is_tick else np.array(self._joined, np.int64)
        self._joined = []
        if not len(stations):
            return super().decide()
        books = self._books.take(world.fleet.holders[stations])
        times_ns = np.full(len(stations), now_ns)
        books["speed"] = world.fleet.kinematics(stations, times_ns)[0]
        changed, forced = self._advance(books, times_ns, world.fleet.positions(stations, now_ns))
        self._books.put(books["vehicle"], books)
        self._silent[stations] = (books["silent_ns"] != NEVER) & books["keeps_silence"]
        self._starts_silent |= now_ns == world.span.start_ns and bool(self._silent[stations].any())
        if world.span.holds(now_ns):
            self._changes += int(changed.sum())
            self._forced += int(forced.sum())
        return stations[changed], _draws(books.compress(changed), _TIMER)

    def epochs(self, stations: Ints) -> Ints:
        return self._books["epoch"][self._world.fleet.holders[stations]]

    def grant(self, station: int, epoch: int) -> None:
        self._books["granted"][self._world.fleet.holders[station]] = epoch

    def silent(self, stations: Ints) -> Flags:
        return self._silent[stations]

    def is_silent(self, station: int) -> bool:
        return bool(self._silent[station])

    def notes(self) -> Iterator[str]:
        settings = self._world.settings
        span = self._world.span
        if settings.pseudonyms.change == "periodic":
            return
        name = f"pseudonyms.change={settings.pseudonyms.change}"
        if self._changes < _FEW_CHANGES:
            from_cold = not (span.warm or self._strategy.clock)
            yield (
                f"Under {name}, the measured time held {self._changes or 'no'} change{'s' * (self._changes != 1)} of "
                "pseudonym, too few to judge the strategy by. Measure for longer"
                + (", or set run.start=warm, so that vehicles are in the middle of their trips." if from_cold else ".")
            )
        periods = (span.end_ns - span.start_ns) / self._period_ns
        if self._strategy.clock == "shared" and abs(periods - round(periods)) > _NOTED_SHARE * periods:
            yield (
                f"Under {name}, everybody changes at once every {self._period_ns / S:g} s, and the measured time is "
                f"{periods:.3g} such periods. The figures depend on where the seed puts them: measure whole periods."
            )
        if self._strategy.clock == "shared" and self._starts_silent:
            yield (
                f"Under {name}, the measured time starts within a silence, so the observer never hears the names "
                "before it and misses that change. Measure for more periods, or change run.warmup_s."
            )
        if self._overlap_ns is None:
            return
        overlap = f"the first {self._overlap_ns / S:g} s of an epoch"
        if self._forced > _NOTED_SHARE * self._changes:
            yield (
                f"{self._world.protocol.name} has one key for each epoch, so a vehicle changes once, in {overlap}. "
                f"{self._forced / self._changes:.0%} of the changes were forced as that time ran out, all at once, "
                f"and not chosen by {name}."
            )
        if self._strategy.clock and from_s(self._silences_s[1]) > self._overlap_ns:
            yield f"A silence has to fit into {overlap}, so longer ones were cut to that. See pseudonyms.silence_s."

    def _opened(self, stations: Ints) -> Records:
        """The books of vehicles that appear for the first time."""
        world = self._world
        now_ns = world.now_ns
        books = np.zeros(len(stations), _BOOK)
        books["vehicle"] = world.fleet.holders[stations]
        books["key"] = world.keys("pseudonym", stations.tolist())
        is_shared = self._strategy.clock == "shared"
        books["phase_ns"] = (self._shared_key if is_shared else books["key"]) % self._period_ns
        books["known"] = True
        hostile = self._attackers.among(stations)
        books["keeps_silence"] = ~hostile
        books["keeps_silence"][hostile] = [not self._attackers.at(each).sends_beacons for each in stations[hostile]]
        books["time_ns"] = now_ns
        books["silent_ns"] = NEVER
        books["granted"] = -NEVER
        places = world.fleet.positions(stations, now_ns)
        books["x"], books["y"] = places.T
        if self._overlap_ns is not None:
            # Within an overlap, only a vehicle that starts warm has the last epoch's key.
            back_ns = self._overlap_ns * world.span.starts_warm(now_ns)
            books["epoch"] = (now_ns - back_ns - self._origin_ns) // self._period_ns
        elif world.span.warm and not self._strategy.clock:
            return self._after_a_past(books, stations, places)
        return self._begun(books)

    def _after_a_past(self, books: Records, stations: Ints, places: Floats) -> Records:
        """Take the strategy along a straight road to here. If trips' lengths are exponential, so are their ages."""
        world = self._world
        speeds, headings, _ = world.fleet.kinematics(stations, books["time_ns"].copy())
        books["speed"] = np.maximum(speeds, _PAST_SLOWEST_M_S)
        directions = np.column_stack((np.sin(np.radians(headings)), np.cos(np.radians(headings))))
        ages_s = -world.settings.pseudonyms.trip_s * np.log1p(-_draws(books, _PAST))
        for step in range(_PAST_STEPS, -1, -1):
            ago_s = ages_s * step / _PAST_STEPS
            times_ns = world.now_ns - (ago_s * S).astype(np.int64)
            earlier = places - directions * (books["speed"] * ago_s)[:, None]
            if step == _PAST_STEPS:
                books["time_ns"] = times_ns
                books["x"], books["y"] = earlier.T
                books = self._begun(books)
            else:
                self._advance(books, times_ns, earlier)
        return books

    def _advance(self, books: Records, times_ns: Ints, places: Floats) -> tuple[Flags, Flags]:
        """Bring the books up to these times and places. Returns who changes, and who only because it has to."""
        x, y = places.T
        books["driven_m"] += np.hypot(x - books["x"], y - books["y"])
        books["x"], books["y"], books["time_ns"] = x, y, times_ns
        forced = np.zeros(len(books), bool)
        if self._overlap_ns is None:
            changed = self._ask("is_due", books)
            epochs = books["epoch"] + 1
        else:
            epochs, into_ns = np.divmod(times_ns - self._origin_ns, self._period_ns)
            # A vehicle cannot ask for its next key while it is silent, so its silence waits for that.
            has_key = books["granted"] > books["epoch"]
            earliest_ns = np.where(has_key, -NEVER, times_ns + books["silence_ns"] + 1)
            books["due_ns"] = np.maximum(books["due_ns"], earliest_ns)
            is_old = books["epoch"] < epochs
            changed = self._ask("is_due", books) & is_old & has_key
            forced = is_old & ~changed & ((into_ns + TICK_NS > self._overlap_ns) | (books["epoch"] < epochs - 1))
            changed |= forced
        if changed.any():
            books["epoch"][changed] = epochs[changed]
            books["changes"] += changed
            books[changed] = self._begun(books.compress(changed))
        books["silent_ns"] = np.where(self._ask("is_silent", books), np.minimum(books["silent_ns"], times_ns), NEVER)
        return changed, forced

    def _begun(self, books: Records) -> Records:
        """Their books as a pseudonym begins."""
        now_ns = books["time_ns"]
        books["changed_ns"], books["from_x"], books["from_y"] = now_ns, books["x"], books["y"]
        books["driven_m"] = 0
        books["memo"] = np.nan
        books["draw"] = _draws(books, _DRAW)
        books["silence_ns"] = np.rint(np.interp(_draws(books, _SILENCE), (0, 1), self._silences_s) * S)
        if not self._strategy.clock:
            return books
        if self._overlap_ns is None:
            books["due_ns"] = now_ns + self._period_ns - (now_ns + books["phase_ns"]) % self._period_ns
            return books
        # The moment and the silence before it lie within the next overlap, and leave time for a last decision.
        room_ns = max(0, self._overlap_ns - TICK_NS)
        books["silence_ns"] = np.minimum(books["silence_ns"], room_ns)
        if self._strategy.clock == "shared":
            into_ns = np.full(len(books), min(from_s(self._silences_s[1]), room_ns))
        else:
            into_ns = books["silence_ns"] + (_draws(books, _MOMENT) * (room_ns - books["silence_ns"])).astype(np.int64)
        books["due_ns"] = self._origin_ns + (books["epoch"] + 1) * self._period_ns + into_ns
        return books

    def _ask(self, question: str, books: Records) -> Flags:
        now_ns = books["time_ns"]
        trips = np.empty(len(books), TRIP)
        for name in ("vehicle", "changes", "x", "y", "speed", "driven_m", "draw", "memo"):
            trips[name] = books[name]
        trips["time_s"] = now_ns / S
        trips["age_s"] = (now_ns - books["changed_ns"]) / S
        trips["away_m"] = np.hypot(books["x"] - books["from_x"], books["y"] - books["from_y"])
        trips["due_s"] = (books["due_ns"] - now_ns) / S if self._strategy.clock else np.inf
        trips["silent_s"] = (now_ns - np.minimum(books["silent_ns"], now_ns)) / S
        trips["silence_s"] = books["silence_ns"] / S
        flags: Any = np.array(getattr(self._strategy, question)(trips))
        if flags.shape != trips.shape or flags.dtype != bool:
            fault = f"has to return True or False for each row from {question}"
            raise RunError(mistakes.named(self._strategy, question, fault))
        books["memo"] = trips["memo"]
        answers: Flags = flags
        return answers


def _draws(books: Records, purpose: int) -> Floats:
    return streams.uniforms(books["key"].copy(), books["epoch"] * _DRAWS + purpose)
