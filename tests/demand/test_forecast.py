import pytest
from qgis.core import QgsProcessingException

from aep.tests.support.layers import by, column, polygons, rectangle, table
from aep.tests.support.note import note_text
from aep.tests.support.running import run

PLAIN = {"LEAKAGE_PCT": 0, "PEAK_DAY": 1}


def test_koudia():
    uses = table(daily_m3=[6069, 20.75, 422, 23.4, 30, 326.5, 22.03, 83.4])
    found = run("waterdemand", USES=uses, PEAK_BETA=1.2)
    figures = [found[name] for name in ("MEAN_DAY_M3", "PEAK_DAY_M3", "PEAK_HOUR_LS")]
    assert figures == pytest.approx([8396.5, 10_075.8, 181.9], abs=0.05)
    assert (found["FIRE_LS"], found["FIRE_RESERVE_M3"]) == (17, 120)
    assert not found.warnings


def test_koudia_zones():
    areas = (1.47, 1.93, 1.71, 1.45)
    rings = [rectangle(0, 200 * i, 100 * ha, 200 * i + 100) for i, ha in enumerate(areas)]
    zones = polygons(rings, dens_ha=[590] * 4, allow_lpd=[342.01, 345.09, 350.14, 356.54])
    found = run("waterdemand", CATCHMENTS=zones, LEAKAGE_PCT=0, PEAK_BETA=1.2)
    assert column(found["OUTPUT_CATCHMENTS"], "peak_ls").sum() == pytest.approx(29.2, rel=2e-3)


def test_zouireg_grows():
    found = run("waterdemand", POPULATION=11_454, GROWTH_PCT=2.7, YEARS=22)
    assert round(found["FUTURE_POPULATION"]) == 20_583
    assert found["MEAN_DAY_M3"] == pytest.approx(20_583 * 0.15 * 1.2, rel=1e-4)


def test_a_french_table_with_norms_shifts_and_a_total(tmp_path):
    text = (
        "Besoins\n\nDésignation;Catégorie;Effectif;Dotation (l/j);Débit (m3/j);Heures\n"
        "Ville;Domestique;10 000;;;\nLycée;Scolaire;600;;;\nBains;;350;200,5;;\n"
        "Papeterie;Industrie;;;400;16\nTotal;;;;1976,2;\n"
    )
    (tmp_path / "uses.csv").write_bytes(text.encode("cp1252"))
    found = run("waterdemand", USES=tmp_path / "uses.csv", GROWTH_PCT=10, YEARS=1, **PLAIN)
    assert column(found["OUTPUT"], "mean_m3") == pytest.approx([1650, 6, 70.175, 400])
    assert by(found["OUTPUT"], "name")["Papeterie"]["peak_ls"] == pytest.approx(400 / 57.6 * 1.2)
    assert found["HOUR_FACTOR"] == pytest.approx(1.3 * 1.29)
    assert "total" in found.warnings


def test_sources_run_short_until_desalination_starts(tmp_path):
    sources = table(
        name=["well", "sea"],
        yield_ls=[25, None],
        hours=[20, None],
        daily_m3=[None, 4000],
        recov_pct=[None, 45],
        from_year=[None, 2040],
    )
    town = {"POPULATION": 10_000, "GROWTH_PCT": 3, "YEARS": 20, "BASE_YEAR": 2025, **PLAIN}
    found = run("waterdemand", SOURCES=sources, OUTPUT_CHART=tmp_path / "years.svg", **town)
    assert found["SHORT_YEAR"] == 2032  # 1.03⁶ < 1800 / 1500 < 1.03⁷
    assert "2032" in found.warnings
    lacking = 1500 * 1.03**20 - 1800
    sea = by(found["OUTPUT_SOURCES"], "name")["sea"]
    assert (sea["intake_m3"], sea["reject_m3"]) == pytest.approx((lacking / 0.45, lacking * 11 / 9))
    assert found["MARGIN_M3"] == pytest.approx(1800 - lacking)
    assert b"<svg" in (tmp_path / "years.svg").read_bytes()


@pytest.mark.parametrize(
    ("people", "storeys", "needs"), [(10_000, 4, (1, 15, 162)), (10_001, 2, (2, 10, 216))]
)
def test_fire_by_population_and_storeys(people, storeys, needs):
    found = run("waterdemand", POPULATION=people, STOREYS=storeys, FIRE_RULE=1)
    assert (found["FIRES"], found["FIRE_LS"], found["FIRE_RESERVE_M3"]) == pytest.approx(needs)


@pytest.mark.parametrize("total", ["Total", "Sous-total forages", "SOMME"])
def test_the_total_of_the_sources_is_not_one_more_source(total):
    sources = table(name=["Well", total, "Spring"], yield_ls=[10.0, 10.0, 5.0])
    result = run("waterdemand", POPULATION=1000, SOURCES=sources)
    assert result["MARGIN_M3"] == pytest.approx(15 * 86.4 - 1000 * 0.150 * 1.2 * 1.2)
    assert "is left out" in result.warnings


def test_what_cannot_be_counted_is_refused():
    with pytest.raises(QgsProcessingException, match="obody uses any water"):
        run("waterdemand")
    with pytest.raises(QgsProcessingException, match=r"feature 2.*lpd"):
        run("waterdemand", USES=table(category=["school", "brewery"], count=[100, 3]))


def test_the_note_gives_the_demand_and_the_tanks(tmp_path):
    sources = table(name=["well"], yield_ls=[40])
    demand = run("waterdemand", POPULATION=11_454, GROWTH_PCT=2.7, YEARS=22, SOURCES=sources)
    tanks = [run("sizetank", DAILY_M3=2246.4, DUTY=duty) for duty in (0, 1)]
    text = note_text(tmp_path, demand, *tanks)
    assert all(figure in text for figure in ("20 583", "550.56", "3456.0"))
