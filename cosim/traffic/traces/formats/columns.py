"""A table's layout: what `traffic.columns` states, and for the rest what the headings say."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from cosim.settings.traffic import TraceColumns
from cosim.traffic.traces import units
from cosim.traffic.traces.units import Unit

# Each role's headings, the likeliest first, in lower case and without punctuation or units.
_HEADINGS = {
    "id": "vehicleid vehid carid taxiid busid truckid cabid vehicle vehicleno vehiclenumber vehiclename veh car taxi "
    "bus deviceid device unitid unit trackerid stationid nodeid node objectid agentid vin imei plate licenseplate "
    "trackid trajectoryid trajid tripid driverid userid track trip vid uid id name",
    "time": "timesteptime timestamp datetime time timestamputc datetimeutc utcdatetime timeutc utctime utc gpstime "
    "gpstimestamp gpsdatetime fixtime unixtime unixtimestamp unix epoch epochtime recordedat recordedattime isotime "
    "localtime devicetime simtime timestep ts t seconds secs elapsed elapsedtime timeofday",
    "date": "date day gpsdate utcdate dateutc",
    "lon": "longitude lon lng long gpslongitude gpslon gpslng gpslong positionlongitude positionlong "
    "locationlongitude locationlong locationlng locationlon",
    "lat": "latitude lat gpslatitude gpslat positionlatitude positionlat locationlatitude locationlat",
    "x": "x posx xpos positionx xposition xcoord xcoordinate easting utmx utmeasting",
    "y": "y posy ypos positiony yposition ycoord ycoordinate northing utmy utmnorthing",
    "speed": "speed velocity gpsspeed groundspeed spd vel sog v",
    "heading": "angle heading bearing course direction azimuth cog hdg",
    "type": "type vtype class vclass objecttype agenttype objectclass agentclass",
    # The rest only serve to check the reading.
    "vx": "vx velx xvel velocityx xvelocity speedx xspeed",
    "vy": "vy vely yvel velocityy yvelocity speedy yspeed",
    "length": "length vlength",
    "width": "width vwidth",
    "lane": "lane",
    "edge": "edge",
}
# SUMO puts the names of the elements before each heading, and the first element may be a person.
_ELEMENTS = ("", *(parent + name for parent in ("", "timestep") for name in ("vehicle", "person", "container")))
# Under --output.column-header plain it does not, but keeps this order.
_SUMO_PLAIN = re.compile(r"time id x y (z )?(angle )?(type )?(speed )?(speedRelative )?(?P<pos>pos )?")
_NEEDED = {"time": "time", "id": "the vehicle's id", "x": "x or longitude", "y": "y or latitude"}
_UNITS = "|".join([*units.TIMES, *units.LENGTHS, *units.ANGLES, *units.SPEEDS, *units.UNSIZED, "wgs84"])
_UNIT = re.compile(rf"_(?:in_)?({_UNITS})$")
_BRACKETED = re.compile(r"[(\[](.*?)[)\]]")
# What brackets hold besides units.
_REMARK = re.compile(
    r"[nsewxyz]|(wgs|utm|epsg|etrs|nad|zone|utc|gmt)?\d*[nsuz]?|(east|north)(ing)?|west|south|lat\w*|lon\w*|dec(imal)?"
    r"|dms|gps|gnss|local|global|world|map|cent(re|er)|front|raw|projected|unix|posix|epoch|time(stamp)?|iso\d*|since"
    r"|start|elapsed|relative|absolute|sim(ulation)?|float\d*|double|int\d*|ces?t|hhmmss|ss+"
)


@dataclass(frozen=True)
class Columns:
    """A table's layout. The roles x and y also stand for longitude and latitude, and may share a point's column."""

    headings: Sequence[str]  # each is empty in a file without any
    places: Mapping[str, int]  # by role, from 0
    in_degrees: bool | None = None  # None if only the values can tell
    units: Mapping[str, Unit] = field(default_factory=dict)  # by role, where they are stated
    strange_units: Mapping[str, str] = field(default_factory=dict)  # by role, where a heading has an unknown one
    by_sumo: bool = False
    stated: TraceColumns = field(default_factory=TraceColumns)

    @property
    def missing(self) -> list[str]:
        """The roles without which it is no trace."""
        return [role for role in _NEEDED if role not in self.places]

    @property
    def complaint(self) -> str | None:
        for role, wanted in self.stated.roles.items():
            if wanted and place_of(wanted, self.headings) is None:
                has = self._found if any(self.headings) else f"{len(self.headings)} columns and no headings"
                return f"traffic.columns has {role} = {wanted!r}, but it has no such column (it has {has})"
        roles = {self.places[role]: role for role in _NEEDED if role in self.places and role != "y"}
        if not self.missing:
            shared = len(roles) < 3 or (self.places["y"] in roles and not self.stated.point)
            return "traffic.columns gives one column two roles" if shared else None
        needed = [_NEEDED[role] for role in self.missing]
        if not any(self.headings):
            return f"it has no headings to say which column holds {', '.join(needed)}"
        return f"no column is headed as {', or as '.join(needed)} (it has {self._found})"

    @property
    def layout(self) -> dict[str, Any]:
        """What `traffic.columns` has to say for this reading."""
        if self.stated.point:
            keys = {"point": "x"}
        else:
            keys = {"lat": "y", "lon": "x"} if self.in_degrees else {"x": "x", "y": "y"}
        keys = {"id": "id", "time": "time"} | keys
        roles = {key: self.name(self.places[role]) for key, role in keys.items() if role in self.places}
        return roles | {key: value for key, value in self.stated.model_dump().items() if key not in roles}

    def name(self, place: int) -> str | int:
        """A column as `traffic.columns` names it: by its heading, if that tells it from the others."""
        heading = self.headings[place].strip()
        is_fit = heading.isprintable() and 0 < len(heading) < 60 and place_of(heading, self.headings) == place
        return heading if is_fit else place + 1

    def title(self, role: str) -> str:
        """A role's column in a message."""
        name = self.name(self.places[role])
        return name if isinstance(name, str) else f"column {name}"

    @property
    def _found(self) -> str:
        return repr(", ".join(heading[:30] for heading in self.headings[:20]))


def find_columns(headings: Sequence[str], stated: TraceColumns, like_sumo: bool = True) -> Columns:
    """`like_sumo` is false for a file that has another separator than SUMO's usual one."""
    names = [_name_and_unit(heading) for heading in headings]
    given = {role: place_of(wanted, headings) for role, wanted in stated.roles.items()}
    known: dict[str, int] = {}
    # Of x (px) and x (m), the one that can be read.
    spare = sorted(set(range(len(names))) - set(given.values()), key=lambda at: (names[at][1] in units.UNSIZED, at))
    for element in _ELEMENTS:
        for place in spare:
            if names[place][0].startswith(element):
                known.setdefault(names[place][0].removeprefix(element), place)
    places = {}
    for role, spellings in _HEADINGS.items():
        found = given.get(role, next((known[spelling] for spelling in spellings.split() if spelling in known), None))
        if found is not None:
            places[role] = found
    if "time" not in places and "date" in places and "time" not in given:
        places["time"] = places.pop("date")
    in_degrees = _choose_position(places, given, stated)
    by_sumo = not in_degrees and _are_sumos(headings, like_sumo)
    unused = [] if by_sumo else ["lane", "edge"]
    if "speed" in places or "speed" in given or not {"vx", "vy"} <= places.keys():
        unused += ["vx", "vy"]
    places = {role: place for role, place in places.items() if role not in unused}
    written = {role: names[place][1] for role, place in places.items()}
    if in_degrees is None and (unit := _unit_in(written.get("x", ""), units.ANGLES | units.LENGTHS)):
        in_degrees = unit in units.ANGLES.values()
    sized, strange = _units(written, stated, bool(in_degrees))
    if by_sumo:
        sized = {"time": units.SECOND, "speed": units.M_S, "heading": units.DEGREE} | sized
    return Columns(headings, places, in_degrees, sized, strange, by_sumo, stated)


def place_of(wanted: str | int, headings: Sequence[str]) -> int | None:
    """The column with this heading, or else at this position from 1."""
    if isinstance(wanted, str):
        for form in (str.strip, words, lambda heading: _name_and_unit(heading)[0]):
            if form(wanted) and form(wanted) in (forms := [form(heading) for heading in headings]):
                return forms.index(form(wanted))
        wanted = int(wanted) if re.fullmatch(r"[0-9]{1,9}", wanted) else 0
    return wanted - 1 if 0 < wanted <= len(headings) else None


def words(heading: str) -> list[str]:
    """In lower case, also those of camelCase."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", heading).lower())


def _choose_position(places: dict[str, int], given: Mapping[str, int | None], stated: TraceColumns) -> bool | None:
    """Put the position under x and y, and say whether it is in degrees."""
    lon, lat = places.pop("lon", None), places.pop("lat", None)
    in_metres = stated.position_unit_m is not None
    if "point" in given:
        chosen = (given["point"], given["point"])
    elif given.keys() & {"lon", "lat"} or (None not in (lon, lat) and not in_metres and not given.keys() & {"x", "y"}):
        chosen = (lon, lat)
    else:
        return True if stated.position_unit_deg else False if in_metres else None
    for role, place in zip("xy", chosen, strict=True):
        places.pop(role, None)
        if place is not None:
            places[role] = place
    return stated.point_order != "x-y"


def _are_sumos(headings: Sequence[str], like_sumo: bool) -> bool:
    if ["timestep", "time"] in map(words, headings):
        return True
    plain = _SUMO_PLAIN.match("".join(f"{heading.strip()} " for heading in headings))
    return bool(plain and (plain["pos"] or (like_sumo and "angle type speed" in plain[0])))


def _units(
    written: Mapping[str, str], stated: TraceColumns, in_degrees: bool
) -> tuple[dict[str, Unit], dict[str, str]]:
    """By role, the units that are known, and those that headings have and that are not."""
    if in_degrees:
        position = (units.ANGLES, units.DEGREE, stated.position_unit_deg)
    else:
        position = (units.LENGTHS, units.METRE, stated.position_unit_m)
    speed = (units.SPEEDS, units.M_S, stated.speed_unit_m_s)
    kinds = {
        "time": (units.TIMES, units.SECOND, stated.time_unit_s),
        **{"x": position, "y": position, "speed": speed, "vx": speed},
        "heading": (units.ANGLES, units.DEGREE, None),
    }
    sized = {}
    strange = {}
    for role, (known, base, size) in kinds.items():
        text = written.get(role, "")
        if unit := units.multiple(size, base) if size else _unit_in(text, known):
            sized[role] = unit
        elif not all(map(_REMARK.fullmatch, words(text))):
            strange[role] = text
    return sized, strange


def _unit_in(text: str, known: Mapping[str, Unit]) -> Unit | None:
    """A word after a number, as in `0.1 s`, or after `hh:`, is not the unit."""
    parts = [word for word in words(text) if word != "per"]
    if ":" in text or not parts:
        return None
    if scaled := re.fullmatch(r"(?:(\d{1,6})/)?(\d{1,9}(?:\.\d{1,9})?(?:e-?\d)?) *(\D.*)", text):
        unit = known.get("_".join(words(scaled[3])))
        size = float(scaled[2]) and (float(scaled[1]) / float(scaled[2]) if scaled[1] else float(scaled[2]))
        return Unit(text, size * unit.size) if unit and size else None
    if "_".join(parts) in known or "/" in text:
        return known.get("_".join(parts))
    return next((known[word] for word in parts if word in known), None)


def _name_and_unit(heading: str) -> tuple[str, str]:
    heading = heading[:200]
    bracketed = _BRACKETED.search(heading)
    name = "_".join(words(_BRACKETED.sub("", heading)))
    suffix = _UNIT.search(name)
    unit = re.sub("[°º]", " deg ", bracketed[1]).strip().lower() if bracketed else suffix[1] if suffix else ""
    return _UNIT.sub("", name).replace("_", ""), unit
