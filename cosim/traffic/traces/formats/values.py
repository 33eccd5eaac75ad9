"""Numbers as traces write them. A ValueError's text follows the value in a message."""

import math
import re

_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([,.' \u00a0\u202f\u2019])\d{3}(?:\1\d{3})*(?!\1)([.,]\d*)?")
_DECIMAL = r"([-+]?\d{1,20}(?:\.\d{0,30})?(?:[eE][-+]?\d\d?)?)"
# As in well-known text, or a bare pair. A third number is a height.
POINT = re.compile(
    rf"\s*(?:SRID=\d+;)?(?:POINT ?Z?M? ?)?[(\[]? *"
    rf"{_DECIMAL}(?: *[,;] *| +){_DECIMAL}(?:[ ,;]+{_DECIMAL}){{0,2}} *[)\]]?\s*",
    re.IGNORECASE,
)
_DEGREES = re.compile(r"([NSEW]?) *([\d.,]+) *°?(?: *([\d.,]+) *['\u2032](?: *([\d.,]+) *[\"\u2033])?)? *([NSEW]?)")


def number(text: str | float, bound: float) -> float:
    """A number with a decimal point, as programs write it."""
    try:
        value = float(text)
    except ValueError:
        advice = "; write it with a decimal point and no commas" if "," in str(text) else ""
        raise ValueError(f"is not a number{advice}") from None
    if abs(value) <= bound:
        return value + 0.0  # no negative zero
    raise ValueError(f"is beyond the limit of {bound:.10g}" if math.isfinite(value) else "is not finite")


def plain(text: str, decimal_comma: bool) -> str:
    """A number as a spreadsheet writes it, in the form that `number` takes.

    `decimal_comma` is whether its column suggests one. That decides 1,234.
    """
    text = text.strip().replace("\u2212", "-")
    if grouped := _GROUPED.fullmatch(text):
        if grouped[2] or grouped[1] not in ",." or text.count(grouped[1]) > 1:
            return text.replace(grouped[1], "").replace(",", ".")
        if grouped[1] == "," and not decimal_comma:
            raise ValueError("may have a decimal comma or one for thousands; write it with a decimal point")
    return text.replace(",", ".") if text.count(",") == 1 else text


def plain_degrees(text: str) -> str:
    """The same for a longitude or latitude, which may have minutes, seconds and a hemisphere."""
    text = text.strip().upper().replace("\u2212", "-")
    parts = _DEGREES.fullmatch(text.removeprefix("-"))
    if not parts:
        return text
    value = sum(number((parts[2 + place] or "0").replace(",", "."), 360) / 60**place for place in range(3))
    return repr(-value if text.startswith("-") or (parts[1] or parts[5]) in ("S", "W") else value)
