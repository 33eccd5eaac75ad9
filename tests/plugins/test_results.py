from typing import ClassVar

import pytest

import cosim
from cosim.plugins import Costs, Protocol, Results
from tests.runs import rows, street


class Counting(Protocol):
    tables: ClassVar = {"windows": "time_s beacons:int"}
    section = "counting"

    def costs(self):
        return Costs(overhead_bytes=10, sign_ms=1, verify_ms=1)

    def after_window(self, beacons):
        self.context.add_row("windows", time_s=self.context.now_ns / 1e9, beacons=len(beacons))

    def results(self, summary):
        chart = {"title": "Beacons in a window", "table": "windows", "x": "time_s", "y": ["beacons"]}
        return Results({self.section: {"answer": 42}}, charts=[chart | {"x_label": "Time (s)", "y_label": "Beacons"}])


def run(tmp_path, protocol):
    return cosim.run(cosim.load(street(tmp_path, 3)).set({"run.duration_s": 1}), tmp_path / "out", protocol=protocol)


def test_a_protocol_brings_its_own_section_table_and_chart(tmp_path):
    result = run(tmp_path, Counting)
    assert result.scalars["counting.answer"] == 42
    assert sum(row["beacons"] for row in rows(result, "windows")[:30]) == pytest.approx(90, abs=3)
    assert "Beacons in a window" in (result.folder / "report.html").read_text(encoding="utf-8")


def test_it_cannot_replace_a_section_of_the_engines(tmp_path):
    with pytest.raises(cosim.RunError, match="may not replace the summary's section on_time"):
        run(tmp_path, type("Boastful", (Counting,), {"section": "on_time"}))
    assert cosim.open_result(tmp_path / "out").summary["on_time"]["share"] > 0.9


def test_a_section_whose_name_the_engine_took_later_is_kept_beside_the_engines(tmp_path):
    class Older(Counting):
        def results(self, summary):
            return Results(summary={"traffic": {"control_bytes": 7}})

    traffic = run(tmp_path, Older).summary["traffic"]
    assert (traffic["control_bytes"], traffic["neighbours"]) == (7, 2)
