import csv
import io
import json
import sys
from xml.etree import ElementTree

import pytest

from circumscribe.cli import main
from circumscribe.examples import printable_names

TWO = '{"segments": [[[0, 0], [0.1, 0]], [["1/3", 1], [0, 1]]], "unknown": 1}'


@pytest.fixture
def run(capsys, monkeypatch):
    def call(*argv, stdin=""):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        status = main([str(a) for a in argv])
        return (status, *capsys.readouterr())

    return call


def test_subset_then_check(run, tmp_path):
    status, out, _ = run("subset", "-", "--json", stdin=TWO)
    result = json.loads(out)
    assert status == 0
    assert sorted(result) == ["kept", "operations", "polygon", "repairs", "selected"]
    assert ["1/10", 0] in result["polygon"]
    (tmp_path / "two.json").write_text(TWO)
    assert run("check", tmp_path / "two.json", "-", stdin=out)[:2] == (0, "Valid\n")
    result["polygon"][:2] = result["polygon"][1::-1]
    status, out, _ = run("check", tmp_path / "two.json", "-", "--json", stdin=json.dumps(result))
    assert status == 1
    assert json.loads(out)["valid"] is False
    assert "meet" in json.loads(out)["reason"]


def test_summary_lists_repairs(run):
    example = run("example", "spoiled-wedge")[1]
    assert "Repairs: set-aside at segment 2" in run("subset", "-", stdin=example)[1]


def test_wrap_takes_a_rising_and_a_falling_stack_together(run):
    mixed = "0,0,4,1\n1,3,5,2\n6,1,10,0\n7,2,11,4"
    assert run("subset", "-", "--stacks", stdin=mixed)[0] == 2
    result = json.loads(run("subset", "-", "--stacks", "--method=wrap", "--json", stdin=mixed)[1])
    assert (result["kept"], result["repairs"]) == ([0, 1, 2, 3], [])
    assert (result["operations"]["Wrap"], result["operations"]["Join"]) == (2, 1)


def test_examples(run):
    assert run("example")[1].split() == printable_names()
    assert json.loads(run("example", "diode")[1])["labels"]["d7"] == [0, 3]


def test_link(run):
    assert run("link", "-", stdin=TWO)[1] == "#/subset?v=1&s=0,0,0.1,0;1/3,1,0,1\n"
    assert run("link", "-", "--lesson", "halving", stdin=TWO)[1].startswith("#/halving?")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings(run, encoding):
    assert run("subset", "-", stdin=TWO.encode(encoding)) == run("subset", "-", stdin=TWO)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ('{"segments": [\n[[0, 0], [1, 1]]\n[', "line 3"),
        ('{"points": []}', 'no key "segments"'),
        ('{"segments": [], "segments": []}', "twice"),
        ('{"segments": [[[0, 0], [1, 1]], [[0, NaN], [1, 2]]]}', "segment 1: “NaN”"),
        ('{"segments": [[[0, 0], [1, 1e999999999]]]}', "exponent"),
        ('{"segments": [[[0, 0], [1, "1/0"]]]}', "divides by zero"),
        ('{"segments": [[[0, 0], [1, true]]]}', "not a number"),
        ('{"segments": [[[0, 0, 0], [1, 1, 1]]]}', "expected a point"),
        ('{"segments": [[[0, 0], [1, ' + "9" * 5000 + "]]]}", "longer than"),
        ('{"segments": ' + "[" * 100_000, "nested"),
        (b'{"title": "\xe9"}', "UTF-8"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_files(run, text, message):
    status, out, err = run("subset", "-", stdin=text)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


@pytest.mark.parametrize(
    "argv",
    [
        ["subset", "missing.json"],
        ["example", "../cli"],
        ["link", "-", "--lesson", "none"],
        ["check", "-", "-"],
        [],
    ],
)
def test_bad_arguments(run, argv):
    status, _, err = run(*argv)
    assert (status, err.count("\n")) == (2, 1)


def test_site_does_not_overwrite_other_peoples_files(run, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert run("site", tmp_path)[0] == 2
    assert (tmp_path / "index.html").read_text() == "mine"


def test_solve(run):
    def solved(text, *options):
        status, out, _ = run("solve", "-", "--json", *options, stdin=text)
        assert status == 0
        return json.loads(out)

    diode = run("example", "diode")[1]
    assert solved(diode) == {"answer": "no", "polygon": None}
    assert solved(diode, "--timeout", "0")["answer"] == "unknown"
    assert len(solved(diode, "--kind", "hamiltonian")["polygon"]) == 12
    assert solved(TWO, "--count")["count"] == len(solved(TWO, "--all")["polygons"]) == 1
    assert solved(TWO, "--forbid", "0,0,0,1")["answer"] == "no"
    assert run("solve", "-", "--timeout", "nan", stdin=TWO)[0] == 2


@pytest.mark.parametrize(
    ("example", "target", "kind"),
    [
        ("k4", "cycles", "circumscribing"),
        ("k4", "segments", "circumscribing"),
        ("paths-yes", "matching", "polygonization"),
    ],
)
def test_reduce_then_check(run, tmp_path, example, target, kind):
    out = run("reduce", "-", "--to", target, "--json", stdin=run("example", example)[1])[1]
    (tmp_path / "image.json").write_text(out)
    assert run("check", tmp_path / "image.json", "-", "--kind", kind, stdin=out)[0] == 0


def test_reduce_a_no_instance(run):
    out = run("reduce", "-", "--to", "matching", "--json", stdin=run("example", "paths-no")[1])[1]
    assert json.loads(out)["polygon"] is None


def test_rays(run):
    def answers(name, *options):
        out = run("rays", "-", "--json", *options, stdin=run("example", name)[1])[1]
        found = json.loads(out)
        return found["rays"], found["escape"], bool(found["polygon"])

    assert answers("rays-yes") == (True, "yes", True)
    assert answers("escape-only") == (False, "yes", True)
    assert answers("diode") == (False, "no", False)
    assert answers("escape-only", "--budget", "0") == (False, "unknown", False)


def test_growth(run, tmp_path):
    table, plot = tmp_path / "runs.csv", tmp_path / "plot.svg"
    options = ["--sizes", "16,256", "--seeds", "3", "--csv", table, "--svg", plot, "--json"]
    report = json.loads(run("growth", *options)[1])
    assert 0.4 < report["exponent"] < 1
    rows = list(csv.DictReader(table.read_text().splitlines()))
    assert [int(row["kept"]) for row in rows] == [r["kept"] for r in report["runs"]]
    assert ElementTree.parse(plot).findall("{*}circle")
    assert json.loads(run("growth", *options, "--jobs", "1")[1]) == report
    assert run("growth", "--sizes", "1,x")[0] == 2


def test_convert_takes_crossings_and_a_node_file(run, tmp_path):
    (tmp_path / "x.node").write_text("5 2 0 0\n0 0 0\n1 2 2\n2 0 2\n3 2 0\n4 9 9\n")
    (tmp_path / "x.poly").write_text("0 2 0 0\n2 0\n0 0 1\n1 2 3\n0\n")
    status, out, err = run("convert", tmp_path / "x.poly", "--to", "csv")
    assert (status, out) == (0, "x1,y1,x2,y2\n0,0,2,2\n0,2,2,0\n")
    assert "skipped 1 lone point" in err
    assert "cross" in run("subset", tmp_path / "x.poly")[2]
