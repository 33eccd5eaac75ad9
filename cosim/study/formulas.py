"""Operation counts as the formulas that papers print, such as (n + 2)M + nh."""

from collections.abc import Mapping
from dataclasses import dataclass

from cosim.protocols.declared.operations import TIME
from cosim.results.report import text
from cosim.results.report.typesetting import Maths, latex_text


@dataclass(frozen=True)
class Symbol:
    """An operation's letter, and what it stands for."""

    letter: Maths
    meaning: str


def _symbol(plain: str, latex: str, meaning: str) -> Symbol:
    return Symbol(Maths(plain, latex), meaning)


# In the order of a formula's terms.
_SYMBOLS = {
    "pairing": _symbol("P", "P", "Pairing"),
    "miller_loop": _symbol("L", "L", "Each further pairing of a product"),
    "gt_power": _symbol("E", "E", "Power in GT"),
    "g2_mul": _symbol("M2", "M_2", "Multiplication in G2"),
    "g1_mul": _symbol("M1", "M_1", "Multiplication in G1"),
    "g1_mul_short": _symbol("M1'", "M_1'", "Multiplication in G1 by 64 bits"),
    "hash_to_point": _symbol("H", "H", "Hash to a point"),
    "g1_add": _symbol("A1", "A_1", "Addition in G1"),
    "ecdsa_sign": _symbol("S", "S", "ECDSA signature"),
    "ecdsa_verify": _symbol("V", "V", "ECDSA verification"),
    "falcon512_sign": _symbol("Sf", "S_f", "Falcon-512 signature"),
    "falcon512_verify": _symbol("Vf", "V_f", "Falcon-512 verification"),
    "mldsa44_sign": _symbol("Sd", "S_d", "ML-DSA-44 signature"),
    "mldsa44_verify": _symbol("Vd", "V_d", "ML-DSA-44 verification"),
    "ec_mul": _symbol("M", "M", "Multiplication on P-256"),
    "ec_mul_short": _symbol("M'", "M'", "Multiplication on P-256 by 64 bits"),
    "ec_add": _symbol("A", "A", "Addition on P-256"),
    "hash": _symbol("h", "h", "Hash"),
}


def symbol(operation: str) -> Symbol:
    """An operation that a user has named is T with that name."""
    name = latex_text(operation)
    return _SYMBOLS.get(operation) or _symbol(
        f"T({operation})", f"T_{{\\textrm{{\\tiny {name}}}}}", text.words(operation)
    )


def in_order(operations: Mapping[str, object]) -> list[str]:
    """The usual ones, then the user's own, then a time."""
    order = list(dict.fromkeys([*_SYMBOLS, *(name for name in operations if name != TIME), TIME]))
    return sorted(operations, key=order.index)


def formula(fixed: Mapping[str, float], each: Mapping[str, float] | None = None) -> Maths:
    """`fixed` + n × `each`, with a term for each operation."""
    each = each or {}
    terms = []
    for name in in_order({**fixed, **each}):
        once, for_each = fixed.get(name, 0), each.get(name, 0)
        parts = [f"{_factor(for_each)}n"] * bool(for_each) + [f"{once:.12g}"] * bool(once)
        if not parts:
            continue
        count = f"({' + '.join(parts)})" if len(parts) > 1 else parts[0]
        if name == TIME:
            terms.append((f"{count} ms", f"{count}\\,\\mathrm{{ms}}"))
        else:
            letter = symbol(name).letter
            count = "" if count == "1" else count
            terms.append((count + letter, count + letter.latex))
    plain, latex = zip(*terms or [("0", "0")], strict=True)
    return Maths(" + ".join(plain), " + ".join(latex))


def _factor(count: float) -> str:
    return "" if count == 1 else f"{count:.12g}"
