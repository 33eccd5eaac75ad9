"""What a message of some size becomes on a radio. Nothing here loads a compiled loop."""

from cosim.base.units import MS
from cosim.its import geonetworking
from cosim.radio import sidelink_formats, timing
from cosim.radio.interface import MAX_FRAME_BYTES, MAX_MESSAGE_BYTES
from cosim.settings.radio import RadioSettings

FRAGMENT_HEADER_BYTES = 8  # the message's number (4), the fragment's index (2) and the count of fragments (2)
# By `radio.network`: its headers, and the largest packet with them. WSMP's are those of IEEE 1609.3 without options.
_NETWORKS = {
    "none": (0, MAX_MESSAGE_BYTES),
    "geonetworking": (
        geonetworking.HEADER_BYTES,
        geonetworking.HEADER_BYTES - geonetworking.BTP_BYTES + geonetworking.MOST_PAYLOAD_BYTES,
    ),
    "wsmp": (5, MAX_MESSAGE_BYTES),
}


def header_bytes(settings: RadioSettings) -> int:
    """The network's headers. A message's size includes them once, and each further fragment repeats them."""
    return _NETWORKS[settings.network][0]


def frame_bytes(settings: RadioSettings) -> int:
    """The largest message that goes in one frame."""
    most = sidelink_formats.allocations(settings)[-1].capacity if settings.model == "lte-v2x" else MAX_FRAME_BYTES
    return min(most, _NETWORKS[settings.network][1])


def frame_airtime_ns(settings: RadioSettings, size: int) -> int:
    """How long one frame is on the air. On the sidelink that is a subframe for each copy, whatever its width."""
    return (1 + settings.blind_repeat) * MS if settings.model == "lte-v2x" else timing.airtime_ns(settings, size)


def fragments(settings: RadioSettings, size: int) -> int:
    """How many frames carry a message of `size` bytes."""
    most = frame_bytes(settings)
    headers = header_bytes(settings)
    return 1 if size <= most else -(-(size - headers) // (most - headers - FRAGMENT_HEADER_BYTES))


def fragment_sizes(settings: RadioSettings, size: int) -> list[int]:
    """The bytes of each of those frames. They share the message equally, the longer ones first."""
    count = fragments(settings, size)
    if count == 1:
        return [size]
    headers = header_bytes(settings)
    share, longer = divmod(size - headers, count)
    return [headers + FRAGMENT_HEADER_BYTES + share + (index < longer) for index in range(count)]


def airtime_ns(settings: RadioSettings, size: int) -> int:
    """How long a message of `size` bytes is on the air, in all its fragments."""
    return sum(frame_airtime_ns(settings, part) for part in fragment_sizes(settings, size))


def subchannels(settings: RadioSettings, size: int) -> int:
    """How many sub-channels a message of `size` bytes takes on the sidelink, in all its fragments, without repeats."""
    return sum(sidelink_formats.narrowest(settings, part).width for part in fragment_sizes(settings, size))


def channel_time_ns(settings: RadioSettings, size: int) -> int:
    """What a message adds to the busy time: its airtime, by the share of the channel's width that it takes."""
    if settings.model != "lte-v2x":
        return airtime_ns(settings, size)
    return frame_airtime_ns(settings, size) * subchannels(settings, size) // sidelink_formats.subchannel_count(settings)
