"""The tag, and Trace in its two halves. The TRC never sees the tag, and the LEA never sees a VID."""

from collections.abc import Iterable, Mapping

from cosim.scheme import hashing, wire
from cosim.scheme.groups import G1, GT
from cosim.scheme.keys import PublicParams
from cosim.scheme.suite import COMPACT_TAG_BYTES


def make_tag(params: PublicParams, vid: bytes, time_ns: int, payload: bytes) -> bytes:
    """tag = e(H1(VID ‖ t), PK_trac), as it goes on the air."""
    return encode_tag(params, _tag(params, vid, time_ns), payload)


def trace_candidates(
    params: PublicParams, vids: Mapping[bytes, bytes], ring: Iterable[bytes], time_ns: int
) -> dict[bytes, GT]:
    """The TRC's half: e(H1(VID ‖ t), Q) for each member that it has registered. `vids` maps pseudonyms to VIDs."""
    group = params.group
    return {
        member: group.pair((_tag_point(params, vids[member], time_ns), group.Q)) for member in ring if member in vids
    }


def trace(params: PublicParams, trace_key: int, beacon: wire.Beacon, candidates: Mapping[bytes, GT]) -> bytes | None:
    """The LEA's half: the pseudonym whose candidate, raised to s_trac, gives the beacon's tag. None is no match."""
    # All are raised, so that the time taken does not depend on the signer's place in the ring.
    tags = {
        encode_tag(params, params.group.power(value, trace_key), beacon.payload): pid
        for pid, value in candidates.items()
    }
    return tags.get(beacon.tag)


def _tag(params: PublicParams, vid: bytes, time_ns: int) -> GT:
    return params.group.pair((_tag_point(params, vid, time_ns), params.pk_trac))


def _tag_point(params: PublicParams, vid: bytes, time_ns: int) -> G1:
    return params.group.hash_g1(hashing.TAG, hashing.pack(vid, wire.TIME.pack(time_ns)))


def encode_tag(params: PublicParams, tag: GT, payload: bytes) -> bytes:
    encoded = params.group.encode_gt(tag)
    if params.suite.tag == "full":
        return encoded
    # With the payload in the hash, a tag that is copied onto another message traces to nobody.
    return hashing.digest(hashing.COMPACT_TAG, encoded, payload, size=COMPACT_TAG_BYTES)
