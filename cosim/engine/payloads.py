"""What a beacon says, and in how many bytes: the project's own plain payload, or a CAM with its network headers.

Plug-ins reckon a beacon's `size` from `beacon.payload_bytes`, as they did before payloads could vary. The column
`payload_bytes` has the true length, and `surplus` the difference, which the engine adds on the way to the radio.
"""

import struct
from typing import Any, NamedTuple

import numpy as np

from cosim.base import streams
from cosim.base.arrays import Flags, Floats, Ints, Records, grown, inner
from cosim.base.units import MS, NEVER
from cosim.engine.world import World
from cosim.its import cam, geonetworking
from cosim.radio.sizes import header_bytes
from cosim.records.frames import CLAIMS, Status, pseudonyms
from cosim.records.path_history import MOST_POINTS, SAMPLE_EVERY_NS, PathHistories
from cosim.settings import Settings
from cosim.traffic import Roads

# x and y in metres, speed, heading in degrees clockwise from north, acceleration. Zeros pad it to the payload's size.
_MOTION = struct.Struct(">ddfff")

_LOW_FREQUENCY_EVERY_NS = 500 * MS  # EN 302 637-2, 6.1.3
_PATH_TIME_NS = 10 * MS
_BARE_BYTES = geonetworking.HEADER_BYTES + cam.size(None)
_BYTES_BY_POINTS = geonetworking.HEADER_BYTES + np.array([cam.size(points) for points in range(MOST_POINTS + 1)])
_NO_EPOCH = -(2**62)
_CHANGED = _NO_EPOCH + 1  # a new pseudonym has yet to send its first CAM
_SENDER = np.dtype([("low_frequency_ns", "i8"), ("epoch", "i8")])


def payload_range(settings: Settings) -> tuple[int, int]:
    """The least and the most bytes of a beacon before security is added, with its network headers."""
    if settings.beacon.format == "cam":
        return _BARE_BYTES, int(_BYTES_BY_POINTS[-1])
    size = settings.beacon.payload_bytes + header_bytes(settings.radio)
    return size, size


@inner
def surplus(beacons: Any, usual_payload_bytes: int) -> Any:
    """What the `size` of a beacon, or of each, lacks until its window closes."""
    return beacons["payload_bytes"] - np.int64(usual_payload_bytes)


class Payloads:
    """The plain format. `Senders` calls these in the order in which they stand."""

    def __init__(self, world: World) -> None:
        self._world = world
        self.least_bytes, _ = payload_range(world.settings)

    def join(self, stations: Ints) -> None:
        """These vehicles have appeared."""

    def restart(self, stations: Ints) -> None:
        """The strategy has changed their pseudonyms."""

    def compose(self, beacons: Records) -> None:
        """Given a window's new beacons, set their `payload_bytes`, and round their claims as the format does."""
        beacons["payload_bytes"] = self.least_bytes

    def conform(self, frames: Records, honest: Records) -> None:
        """Do the same for what attackers have made of them. Each frame's `frame` is its row of `honest`."""

    def renew(self, beacons: Records) -> None:
        """The protocol has had its say, and may have changed their pseudonyms by a rule of its own."""

    def surplus(self, beacons: Records) -> Ints:
        """What each one's `size` lacks."""
        lacking: Ints = surplus(beacons, self._world.settings.beacon.payload_bytes)
        return lacking

    def close_window(self, beacons: Records) -> None:
        """The window's beacons are final."""
        beacons["size"] += self.surplus(beacons)

    def encode(self, beacons: Records) -> list[bytes]:
        """For `Execution`, before the next window: the payloads of those that are to be signed."""
        return [_MOTION.pack(*claims).ljust(self.least_bytes, b"\0") for claims in beacons[list(CLAIMS)].tolist()]

    def on_air(self, frame: bytes, payload: bytes) -> dict[str, Any]:
        """For the table `frames`: the `data` that a protocol's frame becomes, and where it had the payload."""
        return {"data": frame}

    def notes(self) -> list[str]:
        return []


class _Unclaimed(NamedTuple):
    """What a CAM holds beside its claims."""

    identity: int  # from which its station id and its MAC address are cut
    path: list[cam.PathPoint] | None


class Cams(Payloads):
    """ETSI's CAM, with a path history in one of each half second."""

    def __init__(self, world: World, roads: Roads) -> None:
        from cosim.traffic.geography import Geography  # pyproj is slow to load

        super().__init__(world)
        self._geography = Geography(roads, world.settings.traffic.origin_deg)
        self._paths = PathHistories()
        self._senders = np.zeros(0, _SENDER)  # by station
        self._unclaimed: dict[int, _Unclaimed] = {}  # by recent frame, oldest first
        self._key = streams.key(world.settings.run.seed, "station ids")

    def join(self, stations: Ints) -> None:
        world = self._world
        self._senders = grown(self._senders, stations.max() + 1)
        self._senders[stations] = (-NEVER // 2, _NO_EPOCH)
        self._paths.join(stations, *self._motion(stations), world.now_ns)

    def restart(self, stations: Ints) -> None:
        self._senders["epoch"][stations] = _CHANGED

    def compose(self, beacons: Records) -> None:
        world = self._world
        if (world.now_ns - world.span.start_ns) % SAMPLE_EVERY_NS == 0:
            places, _, headings = self._motion(world.fleet.active)
            self._paths.follow(world.fleet.active, places, headings, world.now_ns)
        super().compose(beacons)
        self._round(beacons)
        stations = beacons["station"]
        last_ns = self._senders["low_frequency_ns"]
        is_due = beacons["generated_ns"] - last_ns[stations] >= _LOW_FREQUENCY_EVERY_NS
        due = np.flatnonzero(is_due & (beacons["status"] == Status.PENDING))
        firsts = due[np.unique(stations[due], return_index=True)[1]]
        beacons["payload_bytes"][firsts] = _BYTES_BY_POINTS[self._paths.counts[stations[firsts]]]
        is_first = (self._senders["epoch"][stations] == _CHANGED) & (beacons["status"] == Status.PENDING)
        beacons["payload_bytes"][is_first] = _BYTES_BY_POINTS[0]

    def conform(self, frames: Records, honest: Records) -> None:
        before = honest.take(frames["frame"])
        altered = ~_say_the_same(frames, before)
        self._round(frames)
        # A lie that a CAM cannot hold, such as a speed below zero, may leave nothing but the truth.
        frames["lie"] &= ~(altered & _say_the_same(frames, before) & ~frames["forged"] & (frames["copy"] == 0))
        copied = self._copied(frames, frames["origin"] >= 0)
        frames["payload_bytes"][copied >= 0] = self._world.frames[copied[copied >= 0]]["payload_bytes"]

    def renew(self, beacons: Records) -> None:
        beacons["payload_bytes"][self._have_new_pseudonyms(beacons)] = _BYTES_BY_POINTS[0]

    def close_window(self, beacons: Records) -> None:
        super().close_window(beacons)
        own = beacons.compress((beacons["status"] == Status.PENDING) & (beacons["copy"] == 0))
        # The path would lead from the old pseudonym to the new one.
        self._paths.erase(own["station"][self._have_new_pseudonyms(own)])
        self._senders["epoch"][own["station"][~own["forged"]]] = own["epoch"][~own["forged"]]
        with_path = own["payload_bytes"] > _BARE_BYTES
        self._senders["low_frequency_ns"][own["station"][with_path]] = own["generated_ns"][with_path]

    def encode(self, beacons: Records) -> list[bytes]:
        known = self._unclaimed
        while known and (oldest := next(iter(known))) < self._world.frames.oldest:
            del known[oldest]
        latitudes, longitudes, headings, speeds, accelerations, _ = self._in_units(beacons)
        said = np.column_stack((latitudes, longitudes, headings, speeds, accelerations)).tolist()
        copies = self._copied(beacons, beacons["origin"] != beacons["frame"])
        rows = zip(copies.tolist(), self._identities(beacons).tolist(), said, strict=True)
        packets = []
        for beacon, (copied, identity, claims) in zip(beacons, rows, strict=True):
            unclaimed = known.get(copied) or _Unclaimed(identity, self._path(beacon))
            known[int(beacon["frame"])] = unclaimed
            time_ms = geonetworking.tai_us(int(beacon["stamp_ns"])) // 1000
            station_id = unclaimed.identity % 2**32
            # A locally administered address of one station.
            address = (unclaimed.identity % 2**48 & ~(1 << 40) | 1 << 41).to_bytes(6)
            message = cam.Cam._make([station_id, time_ms % 2**16, *claims, unclaimed.path])
            packets.append(geonetworking.pack(message, address, time_ms))
        return packets

    def on_air(self, frame: bytes, payload: bytes) -> dict[str, Any]:
        """The packet goes first, and the rest of the frame trails it. A frame that wraps the packet stays as it is."""
        # Its headers and its length are enough to find one that was tampered with.
        start = frame.find(payload[: geonetworking.HEADER_BYTES])
        if start <= 0:
            return {"data": frame}
        end = start + len(payload)
        return {"data": frame[start:end] + frame[:start] + frame[end:], "payload_at": start}

    def notes(self) -> list[str]:
        world = self._world
        settings = world.settings
        notes = []
        if (origin_deg := self._geography.origin_deg) and settings.output.frames:
            notes.append(
                "The map has no projection that can be used, so CAMs put its point ({:.10g}, {:.10g}) at latitude "
                "{:.10g} and longitude {:.10g}. See traffic.origin_deg.".format(*self._geography.origin_m, *origin_deg)
            )
        if settings.traffic.origin_deg and not origin_deg:
            notes.append("traffic.origin_deg has no effect, since the map has a projection of its own.")
        if not world.protocol.linkable:
            notes.append(
                "The observer does not read a CAM's path history"
                + (", which links" if world.costs.authenticates else " or its station id, which link")
                + " a vehicle's beacons. So the privacy figures are too good."
            )
        return notes

    def _motion(self, stations: Ints) -> tuple[Floats, Floats, Floats]:
        """Places, speeds and headings now."""
        world = self._world
        speeds, headings, _ = world.fleet.kinematics(stations, np.full(len(stations), world.now_ns))
        return world.fleet.positions(stations, world.now_ns), speeds, headings

    def _have_new_pseudonyms(self, beacons: Records) -> Flags:
        last = self._senders["epoch"][beacons["station"]]
        is_named = (beacons["status"] == Status.PENDING) & ~beacons["forged"] & self._world.protocol.linkable
        is_new: Flags = is_named & (last != _NO_EPOCH) & (last != beacons["epoch"])
        return is_new

    def _identities(self, beacons: Records) -> Ints:
        """One lasts as long as the pseudonym. A scheme that hides its signers needs a new one for each beacon."""
        world = self._world
        if world.protocol.linkable:
            names = pseudonyms(beacons)
        else:
            names = beacons["frame"] if world.costs.authenticates else beacons["vehicle"] << 16 | beacons["copy"]
        return streams.opaque(streams.opaque(names.copy()) ^ self._key)

    def _copied(self, beacons: Records, are_replays: Flags) -> Ints:
        """The recent frame whose CAM each of these repeats, or -1."""
        frames = self._world.frames
        sources = np.where(are_replays, beacons["origin"], beacons["source"])
        repeats = beacons["forged"] & (sources >= frames.oldest) & _say_the_same(beacons, frames[sources])
        return np.where(repeats, sources, -1)

    def _in_units(self, beacons: Records) -> tuple[Ints, Ints, Ints, Ints, Ints, Floats]:
        """Latitude, longitude, heading, speed and acceleration as a CAM has them, and the map's heading of north."""
        latitudes, longitudes = self._place_in_units(beacons["claimed_x"], beacons["claimed_y"])
        north = self._geography.true_north_deg(latitudes / cam.UNITS_A_DEGREE, longitudes / cam.UNITS_A_DEGREE)
        headings = _whole((beacons["claimed_heading"] - north) % 360 * 10) % 3600
        speeds = _whole(np.clip(beacons["claimed_speed"].astype(np.float64) * 100, 0, cam.MOST_SPEED))
        most = cam.MOST_ACCELERATION
        accelerations = _whole(np.clip(beacons["claimed_acceleration"].astype(np.float64) * 10, -most, most))
        return latitudes, longitudes, headings, speeds, accelerations, north

    def _place_in_units(self, x: Floats, y: Floats) -> tuple[Ints, Ints]:
        latitudes, longitudes = self._geography.degrees(x, y)
        return _whole(latitudes * cam.UNITS_A_DEGREE), _whole(longitudes * cam.UNITS_A_DEGREE)

    def _round(self, beacons: Records) -> None:
        """Receivers get what the bytes would say, also in a run that makes none."""
        latitudes, longitudes, headings, speeds, accelerations, north = self._in_units(beacons)
        place = self._geography.metres(latitudes / cam.UNITS_A_DEGREE, longitudes / cam.UNITS_A_DEGREE)
        beacons["claimed_x"], beacons["claimed_y"] = place
        beacons["claimed_heading"] = (headings / 10 + north) % 360
        beacons["claimed_speed"] = speeds / 100
        beacons["claimed_acceleration"] = accelerations / 10

    def _path(self, beacon: Records) -> list[cam.PathPoint] | None:
        """It counts from the true place, so a false position moves it along."""
        if beacon["payload_bytes"] == _BARE_BYTES:
            return None
        points = self._paths.points(int(beacon["station"]), int(_BYTES_BY_POINTS.searchsorted(beacon["payload_bytes"])))
        place = self._place_in_units(np.append(beacon["x"], points["x"]), np.append(beacon["y"], points["y"]))
        deltas = np.clip(np.diff(place), -cam.MOST_PATH_DELTA, cam.MOST_PATH_DELTA)
        ages = _whole((beacon["generated_ns"] - np.append(beacon["generated_ns"], points["time_ns"])) / _PATH_TIME_NS)
        times = np.clip(np.diff(ages), 1, cam.MOST_PATH_TIME)
        return list(map(cam.PathPoint._make, zip(*deltas.tolist(), times.tolist(), strict=True)))


def _whole(numbers: Floats) -> Ints:
    return np.rint(numbers).astype(np.int64)


def _say_the_same(one: Records, other: Records) -> Flags:
    same: Flags = np.all([one[name] == other[name] for name in (*CLAIMS, "stamp_ns")], axis=0)
    return same
