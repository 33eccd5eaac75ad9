"""Settings of the radio, and its presets. docs/radio.md and docs/sidelink.md give the source of each value."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from cosim.settings.fields import Section

RATES_MBPS = (3, 4.5, 6, 9, 12, 18, 24, 27)
CAR_HEIGHT_M = 1.5  # of its antenna: 3GPP TR 36.885, A.1.1
# The keys that only the built-in radios follow, each with the one value that ns-3 has.
NOT_ON_NS3 = {"shadowing_m": 0, "rsu_height_m": CAR_HEIGHT_M, "rsu_gain_db": 0}

# What each preset changes from the fields' defaults.
PRESETS: dict[str, dict[str, Any]] = {
    "default": {},
    "sepulcre-2021": {
        "airtime": "sepulcre-2021",
        "path_loss": "winner-b1",
        "nakagami_m": 0,
        "shadowing_db": 3,
        "sensitivity_dbm": -85,
        "preamble_sinr_db": -100,
        "floor_dbm": -110,
        "error_model": "sepulcre-2021",
    },
    "sae-j3161": {
        "model": "lte-v2x",
        "bandwidth_mhz": 20,
        "min_subchannels": 2,
        "min_mcs": 5,
        "blind_repeat": True,
        "one_shot": True,
    },
    "gonzalez-2019": {
        "model": "lte-v2x",
        "tx_power_dbm": 20,
        "path_loss": "gonzalez-2019",
        "nakagami_m": 0,
        "shadowing_db": 3,
        "sensitivity_dbm": -90.5,
        "floor_dbm": -110,
        "transport_blocks": "gonzalez-2019",
        "subchannels": 4,
        "keep_probability": 0,
        "rsrp_dbm": -111.3,  # the sensitivity, shared among the subcarriers of 10 resource blocks
        "in_band_emission": False,
    },
}
_GONZALEZ_WIDE_RSRP_DBM = -112.1  # with 2 sub-channels it is shared among 12
_SIDELINK_SENSITIVITY_DBM = -130  # none: the SINR alone decides

Level = Annotated[float, Field(ge=-130, le=-30)]


class RadioSettings(Section):
    """The radio. A key that is set overrides the preset."""

    model: Literal["builtin", "ns3", "ideal", "lte-v2x"] = "builtin"
    """The built-in 802.11p model, ns-3, a lossless channel with a range, or the LTE-V2X sidelink."""
    preset: Literal["default", "sepulcre-2021", "sae-j3161", "gonzalez-2019"] = "default"
    """A named set of values for the other keys. The last two also choose the model `lte-v2x`."""
    tx_power_dbm: float = Field(default=23, ge=-20, le=40)
    """Transmit power, antenna gains included."""
    rate_mbps: float = 6
    """Data rate: 3, 4.5, 6, 9, 12, 18, 24 or 27."""
    buildings: bool = False
    """Let the scenario's building polygons shadow the signal."""
    dcc: Literal["off", "reactive", "adaptive", "occupancy"] = "off"
    """Congestion control: two kinds for 802.11p (ETSI TS 102 687), or the sidelink's limit on channel occupancy."""
    network: Literal["none", "geonetworking", "wsmp"] = "none"
    """The network headers on every frame. Under `beacon.format = "cam"`, the default is `geonetworking`."""
    range_m: float = Field(default=300, ge=1, le=100_000)
    """Range of the `ideal` channel. The other models do not use it."""

    access_category: Literal["voice", "video", "best-effort", "background"] = "best-effort"
    """The EDCA category of all frames, which sets AIFS and the contention window."""
    retry_limit: int = Field(default=7, ge=1, le=31)
    """How often an addressed frame is sent before the MAC gives up, the first try included (dot11ShortRetryLimit)."""
    queue_frames: int = Field(default=32, ge=1, le=500)
    """Frames that may wait in a station's MAC; further ones are dropped."""
    queue_ms: float = Field(default=500, ge=1, le=2000)
    """A frame that has waited longer in the MAC is dropped."""
    airtime: Literal["ofdm", "sepulcre-2021"] = "ofdm"
    """Whole OFDM symbols with 38 bytes of headers, or that paper's formula with 30, which ns-3 cannot follow."""

    path_loss: Literal["dual-slope", "winner-b1", "gonzalez-2019"] = "dual-slope"
    """Two exponents around a breakpoint, or WINNER+ B1 in line of sight, with antennas at 1 m or at 1.5 m."""
    near_exponent: float = Field(default=2, ge=1, le=6)
    """Exponent of the `dual-slope` path loss up to the breakpoint."""
    far_exponent: float = Field(default=4, ge=2, le=8)
    """Its exponent beyond the breakpoint."""
    breakpoint_m: float = Field(default=100, ge=1, le=10_000)
    """Its breakpoint."""
    nakagami_m: float = Field(default=3, ge=0, le=100)
    """Shape of the Nakagami fading, drawn for each frame and receiver: 0.5 or more, 1 for Rayleigh, 0 for none."""
    shadowing_db: float = Field(default=0, ge=0, le=12)
    """Standard deviation of the log-normal shadowing."""
    shadowing_m: float = Field(default=0, ge=0, le=10_000)
    """The distance over which a link's shadowing changes. With 0, it is drawn anew for each frame and receiver."""
    rsu_height_m: float = Field(default=CAR_HEIGHT_M, ge=CAR_HEIGHT_M, le=50)
    """Height of an RSU's antenna. The default is that of a car's."""
    rsu_gain_db: float = Field(default=0, ge=-20, le=20)
    """What an RSU's antenna gains over a car's, both in sending and in receiving."""
    wall_db: float = Field(default=9, ge=0, le=100)
    """Loss at each outer wall of a building."""
    indoor_db_per_m: float = Field(default=0.4, ge=0, le=100)
    """Loss for each metre inside a building."""

    noise_dbm: float = Field(default=-95, ge=-104, le=-60)
    """Noise in 10 MHz, the receiver's noise figure included."""
    sensitivity_dbm: Level = -88
    """A weaker frame is not detected. On the sidelink the default is -130, which leaves it to the SINR."""
    preamble_sinr_db: float = Field(default=4, ge=-100, le=30)
    """Nor is a preamble with a lower SINR."""
    energy_dbm: Level = -85
    """Signals that add up to this hold back a station's frames even without a preamble."""
    floor_dbm: Level = -105
    """A weaker signal is ignored, even as interference. A lower floor takes longer to simulate."""
    error_model: Literal["nist", "sepulcre-2021"] = "nist"
    """Frame errors by SINR, rate and size, or that paper's table by Eb/N0."""

    bandwidth_mhz: Literal[10, 20] = 10
    """Width of the sidelink's channel."""
    subchannels: int | None = Field(default=None, ge=1, le=10)
    """The sidelink's sub-channels, of 10 resource blocks each. If left out, as many as fit: 5 in 10 MHz, 10 in 20."""
    min_subchannels: int = Field(default=1, ge=1, le=10)
    """The fewest that a packet takes."""
    min_mcs: int = Field(default=0, ge=0, le=17)
    """The lowest modulation and coding scheme (MCS) on the sidelink."""
    max_mcs: int = Field(default=11, ge=0, le=17)
    """The highest. A packet takes the fewest sub-channels that hold it at this one."""
    header_bytes: int = Field(default=14, ge=0, le=16)
    """MAC, RLC and PDCP headers, which share a transport block with the message."""
    transport_blocks: Literal["3gpp", "gonzalez-2019"] = "3gpp"
    """Sizes and block errors by MCS, or that paper's: 190 bytes to each of 4 or 2 sub-channels."""
    selection_window_ms: int = Field(default=100, ge=20, le=100)
    """The longest that a packet waits for its subframe on the sidelink (T2). It is never above the beacons' period."""
    keep_probability: float = Field(default=0.8, ge=0, le=0.8)
    """The chance that a reservation is kept when its counter runs out."""
    sensing: bool = True
    """Choose sidelink resources by what was heard in the last second. If false, choose at random."""
    rsrp_dbm: float = Field(default=-110, ge=-128, le=-2)
    """Reservations that are heard more strongly than this, in one subcarrier, are avoided first."""
    blind_repeat: bool = False
    """Send each sidelink packet twice within 15 ms (HARQ), and combine the copies."""
    one_shot: bool = False
    """Send every second to sixth beacon outside its reservation, as SAE J3161/1 does."""
    in_band_emission: bool = True
    """Let a sidelink packet leak into the other sub-channels."""

    ns3_prefix: Path | None = None
    """The ns-3 installation to build against. If left out, the `ns3` wheel's or else the system's."""
    ns3_listen: str | None = None
    """Start no ns-3, but wait for your own program at this ZeroMQ address, such as tcp://127.0.0.1:5555."""
    ns3_remote: bool = False
    """Allow that address to be other than loopback or ipc. The connection is not authenticated."""
    ns3_wait_s: float = Field(default=120, ge=0.5, le=86_400)
    """How long to wait for that program."""
    ns3_timeout_s: float = Field(default=5, ge=0.5, le=86_400)
    """The run fails if ns-3 shows no progress for this long."""

    @property
    def scheduling_ms(self) -> float:
        """How long a frame may have to wait even on an empty channel."""
        return self.selection_window_ms if self.model == "lte-v2x" else 0

    @property
    def has_rsu_antenna(self) -> bool:
        """Whether an RSU's antenna differs from a car's."""
        return self.rsu_height_m != CAR_HEIGHT_M or self.rsu_gain_db != 0

    @model_validator(mode="before")
    @classmethod
    def _with_preset(cls, keys: Any) -> Any:
        if not isinstance(keys, dict):
            return keys
        preset = dict(PRESETS.get(str(keys.get("preset")).strip().lower(), {}))
        model = str((preset | keys).get("model")).strip().lower()
        if model == "ns3":
            preset.pop("airtime", None)
        if model == "lte-v2x":
            preset.setdefault("sensitivity_dbm", _SIDELINK_SENSITIVITY_DBM)
        if "rsrp_dbm" in preset and keys.get("subchannels") in (2, "2"):
            preset["rsrp_dbm"] = _GONZALEZ_WIDE_RSRP_DBM
        return preset | keys

    @field_validator("rate_mbps")
    @classmethod
    def _standard_rate(cls, rate: float) -> float:
        if rate not in RATES_MBPS:
            raise ValueError(f"must be one of {', '.join(map(str, RATES_MBPS))}")
        return rate

    @field_validator("nakagami_m")
    @classmethod
    def _nakagami_shape(cls, m: float) -> float:
        if 0 < m < 0.5:
            raise ValueError("must be at least 0.5, or 0 for no fading")
        return m

    @field_validator("shadowing_m")
    @classmethod
    def _shadowing_distance(cls, distance_m: float) -> float:
        if 0 < distance_m < 0.01:
            raise ValueError("must be at least 0.01, or 0 for a new shadow in each frame")
        return distance_m

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.model == "lte-v2x":
            self._check_sidelink()
        elif self.floor_dbm > min(self.sensitivity_dbm, self.energy_dbm):
            raise ValueError("floor_dbm must not be above sensitivity_dbm or energy_dbm")
        if self.dcc == "occupancy" and self.model != "lte-v2x":
            raise ValueError('radio.dcc=occupancy is the limit of the model "lte-v2x": set radio.dcc=off or reactive')
        if self.model == "ns3" and self.airtime != "ofdm":
            raise ValueError('ns-3 works out the airtime itself, so airtime must be "ofdm"')
        if self.model == "ns3" and self.path_loss == "gonzalez-2019":
            raise ValueError('ns-3 has no path_loss "gonzalez-2019"; use "winner-b1" or "dual-slope"')
        for key, value in NOT_ON_NS3.items():
            if self.model == "ns3" and getattr(self, key) != value:
                raise ValueError(f'ns-3 cannot follow radio.{key}: set it to {value}, or use the model "builtin"')
        if self.model == "ideal" and self.buildings:
            raise ValueError('the ideal channel knows no buildings; use the model "builtin" or "ns3"')
        if self.model != "ns3" and self.ns3_listen is not None:
            raise ValueError('ns3_listen needs the model "ns3"')
        return self

    def _check_sidelink(self) -> None:
        if self.dcc not in ("off", "occupancy"):
            raise ValueError(
                f'radio.dcc={self.dcc} is congestion control for 802.11p, not for the model "lte-v2x": '
                "set radio.dcc=off or occupancy"
            )
        fitting = self.bandwidth_mhz // 2
        if self.transport_blocks == "gonzalez-2019" and (self.subchannels not in (2, 4) or self.bandwidth_mhz != 10):
            raise ValueError("gonzalez-2019 needs subchannels to be 4 or 2, and bandwidth_mhz to be 10")
        if (self.subchannels or fitting) > fitting:
            raise ValueError(f"subchannels must not be above {fitting}, which fill bandwidth_mhz={self.bandwidth_mhz}")
        if self.min_subchannels > (self.subchannels or fitting):
            raise ValueError(f"min_subchannels must not be above the {self.subchannels or fitting} subchannels")
        if self.min_mcs > self.max_mcs:
            raise ValueError("min_mcs must not be above max_mcs")


_MAC_KEYS = ("access_category", "retry_limit", "queue_frames", "queue_ms")
_DECODER_KEYS = ("preamble_sinr_db", "energy_dbm", "error_model")
_RECEIVER_KEYS = ("noise_dbm", "sensitivity_dbm", "floor_dbm", *_DECODER_KEYS)
_SLOPE_KEYS = ("near_exponent", "far_exponent", "breakpoint_m")
_BUILDING_KEYS = ("wall_db", "indoor_db_per_m")
_SIGNAL_KEYS = ("tx_power_dbm", "path_loss", "nakagami_m", "shadowing_db", *_SLOPE_KEYS, *_BUILDING_KEYS)
NS3_KEYS = tuple(key for key in RadioSettings.model_fields if key.startswith("ns3_"))
_BLOCK_KEYS = ("min_mcs", "max_mcs", "header_bytes")
SIDELINK_KEYS = (
    *("bandwidth_mhz", "subchannels", "min_subchannels", "transport_blocks", *_BLOCK_KEYS, "in_band_emission"),
    *("selection_window_ms", "keep_probability", "sensing", "rsrp_dbm", "blind_repeat", "one_shot"),
)


def idle_keys(radio: RadioSettings) -> dict[str, str]:
    """Each key that has no effect under these settings, with the reason."""
    model = f"radio.model is {radio.model}"
    rules = (
        (radio.model != "ideal", ("range_m",), model),
        (radio.model == "ideal", (*_MAC_KEYS, *_RECEIVER_KEYS, *_SIGNAL_KEYS, *NOT_ON_NS3), model),
        (radio.model != "ns3", NS3_KEYS, model),
        (radio.model != "lte-v2x", SIDELINK_KEYS, model),
        (radio.model == "lte-v2x", ("rate_mbps", "airtime", *_MAC_KEYS, *_DECODER_KEYS), model),
        (radio.transport_blocks != "3gpp", _BLOCK_KEYS, f"radio.transport_blocks is {radio.transport_blocks}"),
        (not radio.sensing, ("rsrp_dbm",), "radio.sensing is false"),
        (radio.ns3_listen is None, ("ns3_remote", "ns3_wait_s"), "radio.ns3_listen is not set"),
        (radio.ns3_listen is not None, ("ns3_prefix",), "radio.ns3_listen is set"),
        (not radio.shadowing_db, ("shadowing_m",), "radio.shadowing_db is 0"),
        (not radio.buildings, _BUILDING_KEYS, "radio.buildings is false"),
        (radio.path_loss != "dual-slope", _SLOPE_KEYS, f"radio.path_loss is {radio.path_loss}"),
    )
    return {key: reason for applies, keys, reason in reversed(rules) if applies for key in keys}
