"""Reading a written report, and making input for one."""

import base64
import csv
import html
import itertools
import json
import re
from xml.etree import ElementTree

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from cosim.results.report import method
from cosim.results.schemas import SCHEMAS
from cosim.results.sweep import Sweep
from cosim.settings import Settings

HOSTILE = ["<script>alert(1)</script>", "</script><img src=x>", "$x^$", "=1+1", "_{{7*7}}&amp;'\"", "<!--<script>"]


def words(file):
    """The page's text, with | between a table's cells."""
    page = re.sub(r"<(script|style).*?</\1>", "", file.read_text("utf-8"), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</t[dh]>", "|", page))).split())


def method_of(manifest):
    (paragraph,) = method.paragraphs([method.Subject(manifest, [1])])
    return paragraph


def figure_words(file, name):
    """The text in a figure's panels."""
    (figure,) = re.findall(rf'<figure id="{name}".*?</figure>', file.read_text("utf-8"), flags=re.DOTALL)
    panels = [ElementTree.fromstring(base64.b64decode(data)) for data in re.findall(r'src="[^,]+,([^"]+)"', figure)]
    return [element.text for panel in panels for element in panel.iter("{http://www.w3.org/2000/svg}text")]


def headings(latex):
    """The first table's, each on one line."""
    line = latex.partition("\\toprule\n")[2].splitlines()[0]
    return re.sub(r"\\begin\{tabular\}\S*?@\{\}\}|\\end\{tabular\}", "", line).replace("\\\\", " ").strip()


def data(file):
    """The rows of a figure's CSV file."""
    with file.open(encoding="utf-8", newline="") as rows:
        return list(csv.DictReader(rows))


def percentile(line, percent):
    return line.x[np.searchsorted(line.y, percent - 1e-9)]


def maps(file):
    return json.loads(re.search(r'<script id="maps"[^>]*>(.*?)</script>', file.read_text("utf-8"), re.DOTALL)[1])


def unpack(text, dtype):
    return np.frombuffer(base64.b64decode(text), dtype)


def store(result, name, /, **columns):
    """Replace a table. The columns that are not given are null."""
    schema, length = SCHEMAS[name], len(next(iter(columns.values()), ()))
    arrays = [pa.array(columns[f.name], f.type) if f.name in columns else pa.nulls(length, f.type) for f in schema]
    pq.write_table(
        pa.Table.from_arrays(arrays, schema=schema), result.folder / f"{name}.parquet", row_group_size=50_000
    )


def sweep_of(folder, varied, outcome, seeds=(1, 2, 3), scenario="street"):
    """`outcome` is given a run's varied values and its seed, and returns the rest of its row."""
    rows = [
        dict(zip(varied, values, strict=True), seed=seed, status="complete", error=None) | outcome(*values, seed)
        for *values, seed in itertools.product(*varied.values(), seeds)
    ]
    return Sweep(folder, scenario, varied, list(seeds), Settings().model_dump(mode="json"), rows)
