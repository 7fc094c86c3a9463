import csv
import json

import pytest

import lotwise
from lotwise.cli.main import main

from plants import one_item, save_sheets, sheet_values
from wheels import two_products

SCENARIOS = [
    ["Scenario", "Change", "Name", "First period", "Last period", "By"],
    ["More", "Demand %", None, None, None, "10%"],
    ["Down", "Capacity %", "Line", "P1", "P1", -100],
    ["Down", "Extra time", None, "P1", "P1", 4],
]
SHOP = one_item([10, 10], [30, 30], Setup_cost=50) | {"Scenarios": SCENARIOS}


def run(*arguments):
    return main(list(map(str, arguments)), None)


def test_the_terminal_the_json_and_the_workbook_give_the_same_explanation(tmp_path, capsys):
    path = save_sheets(tmp_path / "a.xlsx", one_item([150, 0], [100, 100]))
    assert run("solve", path, "--serves", "--out", tmp_path / "b.xlsx", "--json", tmp_path / "r.json") == 1
    (why,), printed = json.loads((tmp_path / "r.json").read_text())["why"], capsys.readouterr().out
    row = ["A", "P1", "Short", 50, "capacity", why["reason"], "50 more hours on Line in P1"]
    assert sheet_values(tmp_path / "b.xlsx", "Why")[1] == row
    assert (why["item"], why["period"], why["amount"], why["cause"], why["remedy"]) == (*row[:2], *row[3:5], row[6])
    assert all(text in printed for text in (*row[4:], sheet_values(tmp_path / "b.xlsx", "Orders")[1][-1]))


def test_a_batch_solves_workbooks_and_scenarios_in_processes_and_outlives_a_refusal(tmp_path):
    wheel = two_products() | {"Scenarios": SCENARIOS[:2]}
    paths = [save_sheets(tmp_path / "a.xlsx", SHOP), tmp_path / "absent.xlsx", save_sheets(tmp_path / "w.xlsx", wheel)]
    assert run("batch", *paths, "--time-limit", 0.5, "--out", tmp_path / "t.csv") == 2
    rows = list(csv.DictReader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines()))
    figures = [(row["Scenario"], row["Total cost"], row["Demand not met"]) for row in rows[:3]]
    assert figures == [("As it is", "60", "0"), ("More", "61", "0"), ("Down", "100", "6")]
    assert (rows[3]["Status"], float(rows[5]["Difference"]) > 0) == ("refused", True)
    assert run("batch", paths[0], "--out", paths[0]) == 2  # a table does not replace a plant
    (demand := tmp_path / "Demand.csv").write_text("Item,P1")
    assert (run("batch", paths[0], "--out", demand), demand.read_text()) == (2, "Item,P1")


def test_batches_and_tuning_run_on_a_dask_cluster(tmp_path):
    distributed = pytest.importorskip("distributed")
    path, report = save_sheets(tmp_path / "a.xlsx", SHOP), tmp_path / "r.json"
    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **local) as cluster:
        where = ("--cluster", cluster.scheduler_address, "--json", report)
        assert run("batch", path, "--method", "mip", "--method", "lot-for-lot", *where) == 1
        assert [row["total cost"] for row in json.loads(report.read_text())][:2] == [60, 100]
        assert run("tune", path, "--method", "sgh", *where) == 0
        trials = len(json.loads(report.read_text())["trials"])
        assert cluster.workers[0].state.executed_count == 6 + trials + 2


def test_rolling_takes_a_count_and_few_changes_keeps_the_lots(tmp_path):
    sheets = one_item([10, 10, 10, 10], Setup_cost=15) | {
        "Production": [["Operation", "P1", "P2", "P3", "P4"], ["A", 10, 10, 10, 10]]
    }
    (tmp_path / "count.csv").write_text("Stock count\nProduct;Counted\na;2,5\n")
    week = tmp_path / "next.xlsx"
    assert run("roll", save_sheets(tmp_path / "a.xlsx", sheets), "--stock", tmp_path / "count.csv", "--out", week) == 0
    assert lotwise.read(week).periods == ("P2", "P3", "P4", "P5")
    assert run("solve", week, "--few-changes", "--out", tmp_path / "few.xlsx", "--json", tmp_path / "r.json") == 0
    report = json.loads((tmp_path / "r.json").read_text())
    assert (report["runs"], report["cost"], report["bound"]) == ({"A": [7.5, 10, 10, 0]}, 45, None)
    assert sheet_values(tmp_path / "few.xlsx", "Changes")[1:] == [["A", "P2", "Smaller", 10, 7.5]]
    assert lotwise.solve(lotwise.read(week)).cost == 40
