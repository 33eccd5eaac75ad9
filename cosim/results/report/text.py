"""Numbers and users' text, as a reader should see them."""

import json
import math
from collections.abc import Iterable, Mapping
from typing import Any

from cosim import released
from cosim.results import wording

MISSING = "–"
counted = wording.counted

LOST = wording.LOST
LOST_CREDENTIALS = "on_time.credentials_lost_share"  # the sum of the two keys that this cause is stored under
AWARE = "awareness.share"
AGE = "awareness.age_ms.mean"
ERROR = "awareness.error_m.mean"
RECALL_OF = "detection.recall_by_attack."
TRACEABLE = "privacy.traceable_share"
LINKED = "privacy.changes_linked_share"
SILENT = "silent"  # the cause of loss
SILENT_BEACONS = "beacons.unsent.silent"
UNAWARE_BY_SILENCE = "awareness.lost.silent"
OF_THE_AWARE = "Age and error cover the neighbours that a vehicle is aware of, so read them with that share."
OF_THE_TRACEABLE = (
    "A vehicle is traceable if the observer followed it for over 90% of its trip. A trip that the run cuts short is"
    " easier to follow."
)
_MOST_LISTED = 12
STAGES = {
    "sign": "signing",
    "access": "waiting for the channel",
    "air": "airtime",
    "queue": "the receiver's queue",
    "verify": "verifying",
}
_CAUSES = {
    "channel": "the channel",
    "verifier": "the verifier",
    "credentials": wording.MISSING_CREDENTIALS,
    released.GRANTS: f"{wording.MISSING_CREDENTIALS} for a ring",  # that key alone, which the one above includes
    "signer": "the signer",
    "dcc": "congestion control",
    SILENT: "silence",
}


def cause(name: str) -> str:
    return _CAUSES.get(name) or words(name)


def cause_colours(names: Iterable[str]) -> list[int]:
    """A cause keeps its colour, whichever others lost anything. The first colour is for what was not lost."""
    known = list(dict.fromkeys([*_CAUSES, *(names := list(names))]))
    return [1 + known.index(name) for name in names]


def losses(summaries: Iterable[Mapping[str, Any]]) -> dict[str, str]:
    """The causes of loss that any of these runs counted, each with its metric in a study. Releases differ in them."""
    found = {name for summary in summaries for name in wording.lost(summary)}
    names = [name for name in _CAUSES if name in found] + sorted(found - _CAUSES.keys())
    return {name: LOST_CREDENTIALS if name == "credentials" else LOST + name for name in names}


def plain(text: str, most: int = 300) -> str:
    """One line of at most `most` printable characters. A long one loses its middle: names differ at the end."""
    if len(text) > most:
        text = f"{text[: most // 2]}…{text[len(text) - (most - 1) // 2 :]}"
    return "".join(letter if letter.isprintable() else " " if letter.isspace() else "\ufffd" for letter in text)


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    distinct = list(dict.fromkeys(items))
    if len(distinct) > _MOST_LISTED:
        distinct[_MOST_LISTED - 1 :] = [f"{len(distinct) - _MOST_LISTED + 1:,} others"]
    return f" {conjunction} ".join(filter(None, [", ".join(distinct[:-1]), *distinct[-1:]]))


def percent(share: float | None) -> str:
    return MISSING if share is None else wording.share(share)


def decimals(value: float) -> int:
    """How many it takes to show three significant digits, up to four."""
    return min(4, max(0, 2 - math.floor(math.log10(abs(value))))) if value else 0


def number(value: float | None) -> str:
    if value is None:
        return MISSING
    return f"{value:,}" if isinstance(value, int) else f"{value:,.{decimals(value)}f}"


def ms(value: float | None) -> str:
    return MISSING if value is None else f"{number(value)} ms"


def metres(value: float | None) -> str:
    return MISSING if value is None else f"{number(value)} m"


def seconds(value: float | None) -> str:
    return MISSING if value is None else f"{number(value)} s"


def words(name: str) -> str:
    return name.replace("_", " ")


def uncapitalised(label: str) -> str:
    """For the middle of a sentence. An acronym stays as it is."""
    return label if label[:2].isupper() else label[:1].lower() + label[1:]


def setting(value: Any) -> str:
    """A value as `--set` takes it."""
    if value is None:
        return MISSING
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False).removesuffix(".0")
