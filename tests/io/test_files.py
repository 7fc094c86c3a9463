import re
import zipfile

import pytest

from lotwise.io.book import read_book
from lotwise.io.errors import InputError

from plants import one_item, save_sheets


def rewrite_sheets(path, pattern, replacement):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = {name: re.sub(pattern, replacement, xml) for name, xml in parts.items()}
    assert changed != parts
    with zipfile.ZipFile(path, "w") as archive:
        for name, xml in changed.items():
            archive.writestr(name, xml)


def csv_folder(folder, demand="1.25", separator=",", encoding="utf-8"):
    sheets = {"Items": "Item|Rate\nPiña|2\n", "Demand": f"Item|W1\nPiña|{demand}\n", "Capacity": "Resource|W1\nL|9\n"}
    for name, text in sheets.items():
        (folder / f"{name}.csv").write_text(text.replace("|", separator), encoding=encoding)
    return folder


@pytest.mark.parametrize(("cell", "reason"), [("#DIV/0!", "holds the error #DIV/0!"), ("=1+1", "never calculated")])
def test_error_values_and_uncalculated_formulas_are_not_blanks(tmp_path, cell, reason):
    with pytest.raises(InputError, match=f"Demand!C2: .*{reason}"):
        read_book(save_sheets(tmp_path / "a.xlsx", one_item([1, cell])))


@pytest.mark.parametrize(("stored", "value"), [(b"><f>X</f><v>2</v>", 2), (b' t="str"><f>X</f><v></v>', 0)])
def test_a_calculated_formula_gives_its_value(tmp_path, stored, value):
    path = save_sheets(tmp_path / "a.xlsx", one_item(["=X", 1]))
    rewrite_sheets(path, rb"><f>X</f><v ?(/>|></v>)", stored)
    assert read_book(path).plant.items.demand.tolist() == [[value, 1]]


def test_a_wrong_dimension_record_drops_nothing(tmp_path):
    path = save_sheets(tmp_path / "a.xlsx", one_item([1, 2]))
    rewrite_sheets(path, rb'<dimension ref="[^"]*"', b'<dimension ref="A1:B1"')
    assert read_book(path).plant.items.demand.tolist() == [[1, 2]]


def test_unreadable_files_are_refused_by_name(tmp_path):
    whole = save_sheets(tmp_path / "a.xlsx", one_item([1])).read_bytes()
    (tmp_path / "cut.xlsx").write_bytes(whole[: len(whole) // 2])
    (tmp_path / "old.xls").write_bytes(whole)
    for name in ("cut.xlsx", "old.xls", "absent.xlsx"):
        with pytest.raises(InputError, match=name):
            read_book(tmp_path / name)


@pytest.mark.parametrize(
    ("demand", "separator", "encoding"), [("1.250", ",", "utf-8"), ("1,25", ";", "utf-8-sig"), ("1.25", "\t", "utf-16")]
)
def test_a_folder_of_csv_files_is_a_workbook(tmp_path, demand, separator, encoding):
    items = read_book(csv_folder(tmp_path, demand, separator, encoding)).plant.items
    assert (items.names, items.demand.tolist()) == (("Piña",), [[1.25]])


def test_csv_is_not_guessed_at(tmp_path):
    with pytest.raises(InputError, match=r"Demand!B2: .*could mean 1.25 or 1250"):
        read_book(csv_folder(tmp_path, "1.250", ";"))
    with pytest.raises(InputError, match=r"Demand.csv, line 2: the text is not UTF-8"):
        read_book(csv_folder(tmp_path, encoding="cp1252"))
