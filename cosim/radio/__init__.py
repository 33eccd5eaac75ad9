"""The radios: 802.11p, the LTE-V2X sidelink, ns-3 and an ideal channel, all behind `interface.Radio`."""

from pathlib import Path
from typing import TYPE_CHECKING

from cosim.base.arrays import Floats
from cosim.base.errors import InputError
from cosim.base.units import MS
from cosim.radio.interface import Radio
from cosim.radio.sizes import airtime_ns, channel_time_ns, fragments, subchannels
from cosim.settings.radio import RadioSettings

if TYPE_CHECKING:
    from cosim.radio.ns3.origin import Origin

__all__ = ["airtime_ns", "channel_time_ns", "fragments", "ns3_script", "open_radio", "subchannels"]


def open_radio(
    settings: RadioSettings,
    seed: int,
    start_ns: int,
    buildings: list[Floats],
    work: Path,
    period_ns: int = 100 * MS,
    with_rssi: bool = False,
    rsus: int = 0,
) -> Radio:
    """Start a radio whose clock reads `start_ns`, and that takes messages of up to `MAX_MESSAGE_BYTES`.

    `buildings` are outlines, as rows of (x, y); they count only under `settings.buildings`. Logs go to `work`.
    `period_ns` is the time between a vehicle's beacons, for a radio that reserves the channel ahead.
    `with_rssi` fills `Progress.rssi_dbm`. The first `rsus` station numbers are those of RSUs.
    """
    if settings.buildings and not buildings:
        raise InputError(
            "radio.buildings is true, but the scenario has no buildings: "
            'its SUMO configuration must load polygons of the type "building"'
        )
    outlines = buildings if settings.buildings else []
    # Imported here, so that a run loads only its own radio, and `airtime_ns` none.
    from cosim.radio.fragmentation import FragmentingRadio

    radio = _open_model(settings, seed, start_ns, outlines, work, period_ns, with_rssi, rsus)
    return FragmentingRadio(radio, settings, start_ns, with_rssi)


def ns3_script(radio: Radio) -> "Origin | None":
    """The user's ns-3 program behind a radio from `open_radio`, if there is one."""
    from cosim.radio.fragmentation import FragmentingRadio

    return getattr(radio.model if isinstance(radio, FragmentingRadio) else radio, "script", None)


def _open_model(
    settings: RadioSettings,
    seed: int,
    start_ns: int,
    outlines: list[Floats],
    work: Path,
    period_ns: int,
    with_rssi: bool,
    rsus: int,
) -> Radio:
    if settings.model == "ideal":
        from cosim.radio.ideal import IdealRadio

        return IdealRadio(settings, start_ns)
    if settings.model == "ns3":
        from cosim.radio.ns3.client import Ns3Radio

        return Ns3Radio(settings, seed, start_ns, outlines, work)
    if settings.model == "lte-v2x":
        from cosim.radio.sidelink.driver import SidelinkRadio

        return SidelinkRadio(settings, seed, start_ns, outlines, period_ns, with_rssi=with_rssi, rsus=rsus)
    from cosim.radio.builtin.driver import BuiltinRadio

    return BuiltinRadio(settings, seed, start_ns, outlines, with_rssi, rsus)
