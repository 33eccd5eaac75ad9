"""The values that a key is varied over, as the text that would follow `--set KEY=`."""

from collections.abc import Iterable
from typing import Any, get_args

from cosim.base import limits
from cosim.base.errors import InputError
from cosim.settings import keys


def texts(key: str, values: Iterable[Any]) -> list[str]:
    """From a list of values, or from one text with commas between them."""
    if key not in keys.FIELDS:
        raise InputError(keys.unknown(key))
    if key == "run.seed":
        raise InputError("run.seed cannot be varied: --seed gives the first seed, and --runs their number")
    if not isinstance(values, Iterable):
        raise InputError(f"{key} is varied over a list of values, not over {values!r}")
    found = []
    for value in _split(key, values) if isinstance(values, str) else values:
        found.append(keys.as_text(value).strip())
        if len(found) > limits.SWEEP_RUNS:
            raise InputError(f"{key} has more values than the limit of {limits.SWEEP_RUNS:,} runs")
    if not any(found):
        raise InputError(f"{key} has no values to be varied over")
    if not all(found):
        raise InputError(f"{key} has an empty value, in place {found.index('') + 1}")
    if keys.is_list(key) and float not in get_args(keys.FIELDS[key].annotation):  # or else one number will do
        for text in found:
            if not text.startswith("[") and keys.from_text(key, text) is not None:
                raise InputError(f"{key} is a list, so each of its values needs brackets, as in {key}=[A,B],[C]")
    return found


def _split(key: str, text: str) -> list[str]:
    """At the commas outside brackets and quotes. An apostrophe within a word opens no quote."""
    items = [""]
    depth = 0
    quote = ""
    previous = ","
    escaped = False
    for letter in text:
        if escaped or (quote == '"' and letter == "\\" and depth):
            escaped = not escaped
        elif quote:
            quote = "" if letter == quote else quote
        elif letter in "'\"" and previous in ",[{=":
            quote = letter
        else:
            depth += (letter in "[{") - (letter in "]}")
        if letter == "," and not depth and not quote:
            items.append("")
        else:
            items[-1] += letter
        previous = letter.strip() or previous
    if depth or quote:
        raise InputError(f"{key}={text} has a {'quote' if quote else 'bracket'} without its partner")
    return items
