"""Tables as CSV, as Markdown, and as LaTeX that fits a two-column page. In each, users' text stays text."""

import io
import re
import textwrap
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, Self

from cosim.base.errors import InputError
from cosim.results.report import text
from cosim.results.report.content import Table
from cosim.results.spreadsheet import write_rows

FORMATS = ("csv", "latex", "markdown")

# IEEEtran's column and page, and its size of type in tables.
_COLUMN_PT = 252
_PAGE_PT = 516
_FONT_PT = 8
_GAP_PT = 8  # between columns
# Upper bounds on the widths of Computer Modern's letters at that size, in ems. Times is narrower.
_EMS = {" fijl.,:;[]!'|": 0.36, "()rst-I": 0.42, "0123456789acegovz/–": 0.54, "mMW%@—…": 1.0, "w+−±×<>=&#": 0.84}
_CAPITAL_EMS = 0.84
_OTHER_EMS = 0.6
_SHORTEST_HEADING = 10  # letters in a line, however narrow the numbers below it

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon"
_LATEX = {
    **{letter: f"\\{letter}" for letter in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", '"': r"\texttt{\char34}", "`": r"\textasciigrave{}"},
    **{"[": "{[}", "*": "{*}"},  # at the start of a row, they would be arguments of what ended the last
    **{"−": "$-$", "–": "--", "—": "---", "…": r"\dots{}", "×": r"$\times$", "≤": r"$\leq$", "≥": r"$\geq$"},
    "±": r"$\pm$",
    **{
        chr(ord("α") + place): "o" if name == "o" else f"$\\{name}$"  # noqa: RUF001
        for place, name in enumerate([*_GREEK.split(), "phi", "chi", "psi", "omega"])
    },
}
# Inside a float or a box, the author has already chosen its place.
_OPEN_WIDE = r"\par\ifinner\else\begin{table*}\centering\def\closewidetable{\end{table*}}\fi"
_CLOSE_WIDE = r"\csname closewidetable\endcsname"


class Maths(str):
    """A cell that LaTeX sets as a formula. To every other format it is its plain text."""

    latex: str

    def __new__(cls, plain: str, latex: str) -> Self:
        cell = super().__new__(cls, plain)
        cell.latex = latex
        return cell


def check_format(format: str) -> None:
    if format not in FORMATS:
        raise InputError(f"a table's format is {', '.join(FORMATS[:-1])} or {FORMATS[-1]}, not {format!r}")


def csv(columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    """A row may end early."""
    file = io.StringIO(newline=None)
    write_rows(file, columns, (dict(zip(columns, row, strict=False)) for row in rows))
    return file.getvalue()


def markdown(tables: Sequence[Table], notes: Sequence[str]) -> str:
    return "\n\n".join([*map(_markdown, tables), *(f"Note: {_markdown_text(note)}" for note in notes)]) + "\n"


def latex(tables: Sequence[Table], notes: Sequence[str], say: Callable[[str], None]) -> str:
    """The notes become comments, which nobody sees in a paper, so `say` is told them too."""
    parts = [part for table in tables for part in _within_a_page(table)]
    notes = [*notes, *_beyond_pdflatex(parts)]
    if any(_width_pt(part) > _PAGE_PT for part in parts):
        notes.append("A table is wider than a page, even with one column of numbers. Shorten its names with --label.")
    for note in notes:
        say(text.plain(note, 2000))
    comments = ["Needs \\usepackage{booktabs}.", *(f"Note: {note}" for note in notes)]
    return "".join(map(_comment, comments)) + "\n\\medskip\n".join(map(_latex, parts))


def _markdown_text(cell: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&$~]", r"\\\g<0>", text.plain(cell, 2000))


def _markdown(table: Table) -> str:
    # An interval's brackets are left as they are, to be read in a terminal too.
    lines = [
        [cell if re.fullmatch(r"[−+\d. ]+\[[−\d., ]+\][ (n=\d)]*", cell) else _markdown_text(cell) for cell in row]
        for row in (table.head, *table.rows)
    ]
    widths = [max(3, *map(len, column)) for column in zip(*lines, strict=True)]
    sides = ["<" if _is_words(table, place) else ">" for place in range(len(widths))]
    lines.insert(
        1, ["-" * (width - 1) + ("-" if side == "<" else ":") for width, side in zip(widths, sides, strict=True)]
    )
    padded = (
        [f"{cell:{side}{width}}" for cell, side, width in zip(line, sides, widths, strict=True)] for line in lines
    )
    return "".join(f"| {' | '.join(line)} |\n" for line in padded) + f"\n{_markdown_text(table.note)}"


def _is_words(table: Table, column: int) -> bool:
    return column < table.names or any(isinstance(row[column], Maths) for row in table.rows)


def _within_a_page(table: Table) -> Iterator[Table]:
    """The table with its headings broken into lines as needed, and cut into several if it is still too wide."""
    if _width_pt(table) <= _COLUMN_PT:
        yield table
        return
    head = [_broken(heading, [row[place] for row in table.rows]) for place, heading in enumerate(table.head)]
    table = replace(table, head=head)
    columns = list(range(table.names, len(head)))
    # As few parts as will fit, of about equal size.
    for count in range(1, len(columns) + 1):
        size = -(-len(columns) // count)
        parts = [_with_columns(table, columns[start : start + size]) for start in range(0, len(columns), size)]
        if count == len(columns) or all(_width_pt(part) <= _PAGE_PT for part in parts):
            yield from parts
            return


def _broken(heading: str, cells: Sequence[str]) -> str:
    letters = max([_SHORTEST_HEADING, *map(len, cells)])
    return textwrap.fill(text.plain(heading), letters, break_long_words=False, break_on_hyphens=False)


def _with_columns(table: Table, columns: Sequence[int]) -> Table:
    head, *rows = ([*row[: table.names], *(row[place] for place in columns)] for row in (table.head, *table.rows))
    return replace(table, head=head, rows=rows)


def _width_pt(table: Table) -> float:
    columns = ([*heading.splitlines(), *(row[place] for row in table.rows)] for place, heading in enumerate(table.head))
    return _FONT_PT * sum(max(map(_ems, column), default=0) for column in columns) + _GAP_PT * (len(table.head) - 1)


def _ems(cell: str) -> float:
    def of(letter: str) -> float:
        unlisted = _CAPITAL_EMS if letter.isupper() or not letter.isascii() else _OTHER_EMS
        return next((ems for letters, ems in _EMS.items() if letter in letters), unlisted)

    return sum(map(of, text.plain(cell))) * (1.1 if isinstance(cell, Maths) else 1)  # italics are wider


def latex_text(cell: str) -> str:
    if isinstance(cell, Maths):
        return f"${cell.latex}$"
    letters = unicodedata.normalize("NFC", text.plain(cell))
    # Braces keep hyphens apart, which TeX would join into a dash.
    return "".join(_LATEX.get(letter, letter) for letter in letters.replace("--", "-\0-\0")).replace("\0", "{}")


def _heading(heading: str, side: str) -> str:
    lines = r"\\".join(map(latex_text, heading.splitlines()))
    return f"\\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{lines}\\end{{tabular}}" if "\n" in heading else lines


def _comment(line: str) -> str:
    return f"% {text.plain(line, 2000)}\n"


def _latex(table: Table) -> str:
    sides = "".join("l" if _is_words(table, place) else "r" for place in range(len(table.head)))
    head, *rows = (
        " & ".join(cells).replace(" {[}", " [") + r" \\"
        for cells in (map(_heading, table.head, sides), *(map(latex_text, row) for row in table.rows))
    )
    lines = [
        f"{{\\footnotesize\\setlength{{\\tabcolsep}}{{{_GAP_PT / 2:g}pt}}\\noindent",
        f"\\begin{{tabular}}{{@{{}}{sides}@{{}}}}",
        r"\toprule",
        head,
        r"\midrule",
        *rows,
        r"\bottomrule",
        r"\end{tabular}}",
    ]
    if _width_pt(table) > _COLUMN_PT:
        lines = ["% Wider than one column of two: put it in table*, or it makes its own.", _OPEN_WIDE, *lines]
        lines.append(_CLOSE_WIDE)
    return _comment(table.note) + "\n".join(lines) + "\n"


def _beyond_pdflatex(tables: Sequence[Table]) -> list[str]:
    letters = {letter for table in tables for row in (table.head, *table.rows) for cell in row for letter in cell}
    foreign = "".join(sorted(letter for letter in letters - _LATEX.keys() if letter > "\u017f"))
    advice = f"pdfLaTeX may lack the letters {foreign}; use LuaLaTeX or XeLaTeX with a font that has them."
    return [advice] if foreign else []
