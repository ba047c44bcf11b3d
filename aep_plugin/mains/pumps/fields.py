"""The fields of pump curves, station fittings and variants."""

from ...core.api import N_, Word
from ...core.field import Field, computed, given
from ...core.units import MONEY
from .criteria import WAYS


class Side(Word):
    """The places in a station, in the order of flow. A manifold serves all the pumps."""

    SUCTION_MANIFOLD = "suction_manifold"
    SUCTION = "suction"
    DELIVERY = "delivery"
    DELIVERY_MANIFOLD = "delivery_manifold"


class Impeller(Word):
    RADIAL = "radial"
    RADIAL_MIXED = "radial_mixed"
    MIXED = "mixed"
    AXIAL = "axial"


_FLOW = ("q", "flow", "flow_rate", "capacity", "discharge", "debit", "debit_q")
_HEAD = ("h", "head", "total_head", "tdh", "hmt", "hauteur", "hauteur_manometrique")
_EFFICIENCY = ("efficiency", "eff", "eta", "η", "rendement", "rend", "rdt")
_NPSH = ("npshr", "npsh", "npsh_r", "npsh_requis", "npsh_required", "npsh_req", "npsh3")


def _headers(words: tuple[str, ...], *units: str) -> tuple[str, ...]:
    return tuple(f"{word} {unit}".strip() for word in words for unit in units)


def _flow(name: str, alias: str, *units: str) -> Field:
    return given(name, alias, unit=units[0], synonyms=_headers(_FLOW, *units), least=0)


# These are the columns of pump curves.
MODEL = given(
    "model",
    N_("Model"),
    str,
    synonyms=("modele", "pump", "pompe", "pump_id", "name", "nom", "reference", "designation"),
)
Q_M3H = given(
    "q_m3h",
    N_("Flow (m³/h)"),
    unit="m3/h",
    synonyms=_headers(_FLOW, "m3/h", "m3h"),
    lookalikes=dict.fromkeys(_FLOW, '"{column}"'),
    least=0,
    decimals=1,
)
H_M = given(
    "h_m",
    N_("Pump head (m)"),
    unit="m",
    synonyms=("hmt", *_headers(_HEAD, "m", "mce")),
    lookalikes=dict.fromkeys(_HEAD, '"{column}"'),
    least=0,
    most=5000,
)
# Each column is multiplied by its factor, to give m³/s or metres.
FLOW_UNITS = {
    Q_M3H: 1 / 3600,
    _flow("q_ls", N_("Flow (L/s)"), "L/s", "ls", "lps"): 1e-3,
    _flow("q_m3s", N_("Flow (m³/s)"), "m3/s", "m3s"): 1.0,
    _flow("q_lmin", N_("Flow (L/min)"), "L/min", "lmin", "l/mn", "lpm"): 1e-3 / 60,
    _flow("q_gpm", N_("Flow (US gpm)"), "gpm", "us gpm", "usgpm"): 3.785411784e-3 / 60,
}
HEAD_UNITS = {
    H_M: 1.0,
    given(
        "h_ft", N_("Pump head (ft)"), unit="ft", synonyms=_headers(_HEAD, "ft", "feet"), least=0
    ): 0.3048,
}
EFF_PCT = given(
    "eff_pct",
    N_("Efficiency (%)"),
    unit="%",
    synonyms=_headers(_EFFICIENCY, "%", ""),
    least=0,
    most=100,
    decimals=1,
)
NPSHR_M = given(
    "npshr_m",
    N_("NPSH required (m)"),
    unit="m",
    synonyms=_headers(_NPSH, "m", "mce", ""),
    least=0,
    most=100,
)
NPSH_UNITS = {
    NPSHR_M: 1.0,
    given(
        "npshr_ft", N_("NPSH required (ft)"), unit="ft", synonyms=_headers(_NPSH, "ft"), least=0
    ): 0.3048,
}
RPM = given(
    "rpm",
    N_("Speed (rpm)"),
    synonyms=("speed_rpm", "vitesse_tr_min", "tr_min", "n_tr_min", "n_rpm"),
    least=1,
    decimals=0,
)
STAGES = given("stages", N_("Stages"), synonyms=("etages",), least=1, decimals=0)
EYES = given("eyes", N_("Impeller eyes"), synonyms=("ouies",), least=1, most=2, decimals=0)
WHEEL_MM = given(
    "wheel_mm",
    N_("Impeller diameter (mm)"),
    unit="mm",
    synonyms=("impeller_mm", "roue_mm", "diametre_roue_mm", "diametre_de_roue_mm"),
    least=1,
    decimals=0,
)
SET_PRICE = given("price", N_("Price of one set"), unit=MONEY, synonyms=("prix",), least=0)
SET_LEN_M = given("set_len_m", N_("Length of a set (m)"), unit="m", least=0.1, most=50)
SET_WID_M = given("set_wid_m", N_("Width of a set (m)"), unit="m", least=0.1, most=50)
SET_HGT_M = given("set_hgt_m", N_("Height of a set (m)"), unit="m", least=0.1, most=50)
SET_KG = given(
    "set_kg", N_("Mass to be lifted (kg)"), unit="kg", synonyms=("poids_kg", "masse_kg"), least=1
)
BODY_MM = given("body_mm", N_("Width of a borehole pump (mm)"), unit="mm", least=20, most=2000)
SUBMERGED = given("submerged", N_("Submersible"), bool, synonyms=("immergee",))

# These describe a station's fittings.
SIDE = given(
    "side",
    N_("Place in the station"),
    str,
    synonyms=("cote", "emplacement"),
    choices={
        Side.SUCTION_MANIFOLD: ("collecteur_aspiration", "collecteur_d_aspiration"),
        Side.SUCTION: ("aspiration",),
        Side.DELIVERY: ("refoulement", "branch"),
        Side.DELIVERY_MANIFOLD: ("collecteur_refoulement", "collecteur_de_refoulement"),
    },
    words={
        Side.SUCTION_MANIFOLD: N_("Suction manifold"),
        Side.SUCTION: N_("Suction pipe"),
        Side.DELIVERY: N_("Delivery pipe"),
        Side.DELIVERY_MANIFOLD: N_("Delivery manifold"),
    },
)
_FITTINGS = {
    "pipe": N_("Straight pipe"),
    "bend": N_("Rounded bend"),
    "mitre": N_("Mitre bend"),
    "expansion": N_("Enlargement"),
    "entry": N_("Sharp entry"),
    "entry_rounded": N_("Rounded entry"),
    "entry_projecting": N_("Projecting entry"),
    "exit": N_("Exit into a tank"),
    "gate": N_("Gate valve"),
    "butterfly": N_("Butterfly valve"),
    "check": N_("Check valve"),
    "tee_join_branch": N_("Joining tee, branch"),
    "tee_join_run": N_("Joining tee, run"),
    "tee_split_branch": N_("Dividing tee, branch"),
    "tee_split_run": N_("Dividing tee, run"),
    "wye_join_branch": N_("Joining wye, branch"),
    "wye_join_run": N_("Joining wye, run"),
    "wye_split_branch": N_("Dividing wye, branch"),
    "wye_split_run": N_("Dividing wye, run"),
}
FITTING = given("fitting", N_("Fitting"), str, synonyms=("piece", "accessoire"), words=_FITTINGS)
COUNT = given("count", N_("Number"), synonyms=("nombre",), least=0, decimals=0)
SETTING = given("setting", N_("Angle, opening or length"), synonyms=("reglage",), least=0)
R_OVER_D = given("r_over_d", N_("Bend radius ÷ diameter"), least=0.5)
K = given("k", N_("Loss coefficient"), synonyms=("xi", "ksi"), least=-10, decimals=3)

# These are a station's results.
RANK = computed("rank", N_("Rank"), int)
PARALLEL = computed("parallel", N_("In parallel"), int)
SERIES = computed("series", N_("In series"), int)
STANDBY = computed("standby", N_("Standby"), int)
RUNNING = computed("running", N_("Pumps running"), int)
EACH_M3H = computed("each_m3h", N_("Flow of one pump (m³/h)"), decimals=1)
WAY = computed("way", N_("Adjustment"), str, words=WAYS)
HOURS = computed("hours", N_("Hours a day"))
RATIO = computed("ratio", N_("Diameter or speed ratio"), decimals=3)
VALVE_M = computed("valve_m", N_("Head lost in the valve (m)"))
BEST_PCT = computed("best_pct", N_("Flow ÷ best flow (%)"), decimals=0)
AXIS_M = computed("axis_m", N_("Highest axis level (m)"))
NS = computed("ns", N_("Specific speed"), decimals=1)
_IMPELLERS = {
    Impeller.RADIAL: N_("Radial flow"),
    Impeller.RADIAL_MIXED: N_("Radial to mixed flow"),
    Impeller.MIXED: N_("Mixed flow"),
    Impeller.AXIAL: N_("Axial flow"),
}
IMPELLER = computed("impeller", N_("Type of impeller"), str, words=_IMPELLERS)

# These describe and rank variants.
VARIANT = given("variant", N_("Variant"), str, synonyms=("variante", "name", "nom"))
CAPITAL = given(
    "capital",
    N_("Capital cost"),
    unit=MONEY,
    synonyms=("investissement", "investment"),
    least=0,
    decimals=0,
)
YEARS = given("years", N_("Life (years)"), synonyms=("duree_ans", "annees"), least=1, most=200)
YEAR_KWH = given(
    "energy_kwh",
    N_("Energy (kWh a year)"),
    unit="kWh",
    synonyms=("energie_kwh",),
    least=0,
    decimals=0,
)
RUN_COST = given(
    "run_cost",
    N_("Running cost a year"),
    unit=MONEY,
    synonyms=("running_cost", "exploitation", "frais_d_exploitation"),
    least=0,
    decimals=0,
)
UPKEEP_PCT = given(
    "upkeep_pct",
    N_("Upkeep (% of capital a year)"),
    unit="%",
    synonyms=("entretien_pct",),
    least=0,
    most=100,
)
REPAYMENT = computed("repayment", N_("Yearly repayment"), unit=MONEY, decimals=0)
EXTRA_PCT = computed("extra_pct", N_("Above the best (%)"), decimals=1)
PRESENT = computed("present", N_("Present cost"), unit=MONEY, decimals=0)
PER_M3 = computed("per_m3", N_("Cost per m³"), unit=MONEY, decimals=4)
VIOLATIONS = computed("violations", N_("Features that break a rule"), int)
