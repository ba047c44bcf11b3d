"""The fields that several parts of a study share."""

from typing import Any

from .field import CATCHMENT, Field, computed, given
from .i18n import N_
from .kinds import LinkKind, NodeKind
from .problems import NODE, PIPE
from .units import HEADS, MONEY

_IDS = ("id", "name", "nom")
# These synonyms are safe, because a name counts only where the geometry agrees with it.
_STARTS = ("start_node", "start_node_name", "node1", "noeud_amont")
_ENDS = ("end_node", "end_node_name", "node2", "noeud_aval")
_LEVEL: dict[str, Any] = {"unit": "m", "least": -1000, "most": 20_000}
_IN_METRES = N_('If it is in metres, use the expression "{column}" * 1000.')
_SIZE: dict[str, Any] = {
    "unit": "mm",
    "least": 5,
    "most": 20_000,
    "slip": _IN_METRES,
    "decimals": 1,
}
_FLOW_IN_UNKNOWN_UNIT = dict.fromkeys(
    ("demand_ls", "demand", "base_demand", "demande", "debit", "flow"), '"{column}"'
)

# Any pipe
PIPE_ID = given("pipe_id", N_("Pipe"), str, synonyms=(*_IDS, "troncon"), is_id=True)
FIXLEN_M = given("fixlen_m", N_("Fixed length (m)"), unit="m", least=0, most=1e7, additive=True)
KEEP = given(
    "keep",
    N_("Exists, and is kept"),
    bool,
    synonyms=("conserver", "keep_this_size", "conserver_ce_diametre"),
)
STREET = given(
    "street",
    N_("Name of the street"),
    str,
    synonyms=("street_name", "rue", "nom_rue", "nom_voie", "voie", "name", "nom"),
)
OPTIONAL = given("optional", N_("May be left unlaid"), bool, synonyms=("facultatif",))
DIAM_MM = given(
    "diam_mm",
    N_("Bore (mm)"),
    synonyms=(
        *("diameter_mm", "diametre_mm", "bore_mm", "di_mm", "inner_diameter_mm"),
        *(
            "internal_diameter_mm",
            "diametre_interieur_mm",
            "dint_mm",
            "d_int_mm",
            "inside_diameter_mm",
        ),
    ),
    lookalikes=dict.fromkeys(("diameter", "diametre", "diam"), '"{column}"'),
    otherwise=N_(
        "A nominal or outer size is not the bore, which can also come from outer_mm and wall_mm, "
        "or from a dn, a material and a pn_bar that a built-in catalogue lists."
    ),
    **_SIZE,
)
DN = given(
    "dn",
    N_("Nominal size (DN)"),
    synonyms=("dn_mm", "diametre_nominal", "diametre_nominal_mm", "nominal_size"),
    **{**_SIZE, "decimals": 0},
)
FIX_DN = given("fix_dn", N_("Size to lay, from the catalogue (DN)"), **{**_SIZE, "decimals": 0})
OUTER_MM = given(
    "outer_mm",
    N_("Outer diameter (mm)"),
    synonyms=(
        "outer_diameter_mm",
        "diametre_exterieur_mm",
        "dext_mm",
        "d_ext_mm",
        "de_mm",
        "od_mm",
        "outside_diameter_mm",
        "external_diameter_mm",
    ),
    **_SIZE,
)
WALL_MM = given(
    "wall_mm",
    N_("Wall thickness (mm)"),
    synonyms=(
        "wall_thickness_mm",
        "thickness_mm",
        "epaisseur_mm",
        "epaisseur",
        "epaisseur_paroi",
        "wall_thickness",
        "e_mm",
    ),
    **{**_SIZE, "least": 0.3, "most": 2000},
)
MATERIAL = given("material", N_("Material"), str, synonyms=("materiau", "matiere", "materiaux"))
FROM_NODE = computed("from_node", N_("From node"), str, on=(PIPE,), synonyms=_STARTS)
TO_NODE = computed("to_node", N_("To node"), str, on=(PIPE,), synonyms=_ENDS)
PARENT_ID = computed("parent_id", N_("Split from"), str, on=(PIPE,))
LENGTH_M = computed("length_m", N_("Plan length (m)"), on=(PIPE,))
LAID_M = computed("laid_m", N_("Laid length (m)"), on=(PIPE,))
SLOPE_PCT = computed("slope_pct", N_("Slope (%)"), on=(PIPE, CATCHMENT))
Q_LS = computed("q_ls", N_("Flow (L/s)"), on=(PIPE,))
V_MS = computed("v_ms", N_("Velocity (m/s)"), on=(PIPE,))
STATUS = computed("status", N_("Broken rules"), str, on=(PIPE, NODE, CATCHMENT))
ADVICE = computed("advice", N_("Advice"), str, on=(PIPE, NODE, CATCHMENT))

# Pressure pipe
PIPE_KIND = given(
    "kind", N_("Kind of link"), str, parameter="PIPE_KIND_EXPR", choices=LinkKind.choices()
)
ROUGH_MM = given(
    "rough_mm",
    N_("Roughness (mm)"),
    unit="mm",
    synonyms=("roughness_mm", "rugosite_mm", "rugosite_absolue_mm"),
    lookalikes=dict.fromkeys(("roughness", "rugosite"), '"{column}"'),
    least=0,
    most=30,
    slip=N_("If it is a Hazen-Williams coefficient, give it as hw_c."),
    decimals=3,
)
HW_C = given(
    "hw_c",
    N_("Hazen-Williams C"),
    synonyms=("hazen_williams", "hazen_williams_c"),
    lookalikes={"roughness": '"{column}"'},
    least=5,
    most=1000,
    slip=N_("If it is a roughness in millimetres, give it as rough_mm."),
    decimals=0,
)
MANNING_N = given("manning_n", N_("Manning's n"), least=0.001, most=0.2, decimals=4)
MINOR_PCT = given("minor_pct", N_("Minor losses (% of friction)"), unit="%", least=0, most=1000)
MINOR_K = given("minor_k", N_("Minor loss coefficient"), least=0, additive=True)
CLOSED = given("closed", N_("Closed"), bool, synonyms=("ferme", "fermee"))
SETTING = given("setting", N_("Valve or pump setting"))
CURVE = given("curve", N_("Curve"), str)
POWER_KW = given("power_kw", N_("Power given to the water (kW)"), unit="kW", least=0)
WAVE_MS = given("wave_ms", N_("Wave speed (m/s)"), unit="m/s", least=20, most=2000, decimals=0)
PN_BAR = given(
    "pn_bar",
    N_("Pressure class (bar)"),
    unit="bar",
    synonyms=(
        "pn",
        "pression_nominale_bar",
        "pression_nominale",
        "classe_de_pression",
        "pressure_class",
        "nominal_pressure",
        "pressure_rating_bar",
        "pfa_bar",
    ),
    least=0.1,
    most=1000,
    decimals=1,
)
LEAST_MM = given("least_mm", N_("Least bore to lay (mm)"), **_SIZE)
PRICE_PCT = given(
    "price_pct",
    N_("Price here (% of the catalogue's)"),
    unit="%",
    least=100,
    most=10_000,
    decimals=0,
)
HLOSS_M = computed("hloss_m", N_("Head loss (m)"), on=(PIPE,))
ZONE = computed("zone", N_("Pressure zone"), int, on=(PIPE, NODE))

# Sewer
FIX_UP_M = given("fix_up_m", N_("Fixed upstream invert (m)"), **_LEVEL)
FIX_DN_M = given("fix_dn_m", N_("Fixed downstream invert (m)"), **_LEVEL)
INV_UP_M = computed("inv_up_m", N_("Upstream invert (m)"), on=(PIPE,))
INV_DN_M = computed("inv_dn_m", N_("Downstream invert (m)"), on=(PIPE,))
HGL_UP_M = computed("hgl_up_m", N_("Upstream water level (m)"), on=(PIPE,))
AIR_VALVES = computed("air_valves", N_("Air valves"), int, on=(PIPE,))
WASHOUTS = computed("washouts", N_("Washouts"), int, on=(PIPE,))
QFULL_LS = computed("qfull_ls", N_("Full-bore flow (L/s)"), on=(PIPE,))
VFULL_MS = computed("vfull_ms", N_("Full-bore velocity (m/s)"), on=(PIPE,))
FILL = computed("fill", N_("Fill (depth ÷ bore)"), on=(PIPE,))
COVER_M = computed("cover_m", N_("Least cover (m)"), on=(PIPE,))

# Node
NODE_ID = given("node_id", N_("Node"), str, synonyms=_IDS, is_id=True)
NODE_KIND = given("kind", N_("Kind of node"), str, choices=NodeKind.choices())
SURVEY_M = given(
    "survey_m",
    N_("Surveyed ground level (m)"),
    synonyms=("cote_tn", "cote_tn_m", "ctn", "cote_terrain_m", "cote_terrain_naturel_m"),
    lookalikes=dict.fromkeys(("elevation", "altitude", "rim", "cote", "z"), '"{column}"'),
    **_LEVEL,
)
LEVEL_M = given(
    "level_m",
    N_("Water level (m)"),
    lookalikes=dict.fromkeys(("head", "base_head", "level", "niveau"), '"{column}"'),
    **_LEVEL,
)
BASE_LS = given(
    "base_ls",
    N_("Base flow (L/s)"),
    unit="L/s",
    lookalikes=_FLOW_IN_UNKNOWN_UNIT,
    additive=True,
    decimals=3,
)
PATTERN = given("pattern", N_("Pattern"), str)
FIRE_LS = given("fire_ls", N_("Fire flow (L/s)"), unit="L/s", least=0)
PMIN_M = given("pmin_m", N_("Least pressure allowed (m)"), unit="m")
PMAX_M = given("pmax_m", N_("Greatest pressure allowed (m)"), unit="m", least=0)
FLOOR_M = given("floor_m", N_("Tank floor level (m)"), **_LEVEL)
OVERFLOW_M = given("overflow_m", N_("Tank overflow level (m)"), **_LEVEL)
VOLUME_M3 = given("volume_m3", N_("Tank volume (m³)"), unit="m3", least=0)
INFLOW_LS = given("inflow_ls", N_("Tank inflow (L/s)"), unit="L/s", least=0)
SUPPLY_LS = given("supply_ls", N_("Pumped supply (L/s)"), unit="L/s", least=0, additive=True)
GROUND_M = computed("ground_m", N_("Ground level (m)"), on=(NODE,))
DEMAND_LS = computed("demand_ls", N_("Demand (L/s)"), on=(NODE, CATCHMENT), decimals=3)
HEAD_M = computed("head_m", N_("Head (m)"), on=(NODE,))
PRESS_M = computed("press_m", N_("Pressure (m)"), on=(NODE,))
INVERT_M = computed("invert_m", N_("Invert level (m)"), on=(NODE,))
HMT_M = computed("hmt_m", N_("Total pump head (m)"), on=(NODE,))
COST = computed("cost", N_("Cost"), unit=MONEY, on=(PIPE, NODE), decimals=0)
DEPTH_M = computed("depth_m", N_("Depth to invert (m)"), on=(PIPE, NODE))
PUMP_LS = computed("pump_ls", N_("Pumped flow (L/s)"), on=(NODE,))
AUTO = computed("auto", N_("Placed automatically"), bool, on=(NODE,))

# Catchment and consumer
RUNOFF_C = given(
    "runoff_c",
    N_("Runoff coefficient"),
    synonyms=("runoff_coefficient", "coefficient_de_ruissellement", "coef_ruiss"),
    lookalikes={"c": '"{column}"', "cr": '"{column}"', "imperv_pct": '"{column}" / 100'},
    least=0,
    most=1,
    slip=N_('If it is a percentage, use the expression "{column}" / 100.'),
)
POPULATION = given(
    "population",
    N_("Population"),
    unit=HEADS,
    synonyms=("habitants", "inhabitants", "nb_habitants", "number_of_inhabitants"),
    lookalikes=dict.fromkeys(("pop", "hab", "people"), '"{column}"'),
    least=0,
    additive=True,
    decimals=1,
)
DENS_HA = given(
    "dens_ha",
    N_("Density (people/ha)"),
    synonyms=("hab_ha", "densite_hab_ha"),
    lookalikes=dict.fromkeys(("density", "densite"), '"{column}"'),
    least=0,
    decimals=1,
)
GROWTH_PCT = given(
    "growth_pct",
    N_("Growth (% a year)"),
    unit="%",
    synonyms=(
        "croissance_pct",
        "taux_d_accroissement_pct",
        "taux_de_croissance_pct",
        "growth_rate_pct",
        "taux_d_accroissement_annuel_pct",
        "taux_de_croissance_annuel_pct",
    ),
    lookalikes=dict.fromkeys(("growth", "croissance"), '"{column}"'),
    least=-20,
    most=20,
)
FUTURE = computed("future", N_("Count at the horizon"), decimals=0)
ALLOW_LPD = given(
    "allow_lpd", N_("Allowance (L a head a day)"), unit="L/d", least=0, synonyms=("dotation_lj",)
)
USE_M3 = computed("use_m3", N_("Use without leakage (m³ a day)"), decimals=1)
AREA_HA = computed("area_ha", N_("Area (ha)"), on=(CATCHMENT,), decimals=3)
FLOWLEN_M = computed("flowlen_m", N_("Flow length (m)"), on=(CATCHMENT,), decimals=1)
CELL_NODE = computed("node_id", N_("Node"), str, on=(CATCHMENT,))
CELL_PIPE = computed("pipe_id", N_("Pipe"), str, on=(CATCHMENT,))

# Catalogue
PRICE = given(
    "price",
    N_("Price per metre"),
    unit=MONEY,
    synonyms=(
        *("prix", "price_m", "prix_m", "prix_ml", "prix_par_metre", "price_per_metre"),
        *("price_per_m", "prix_au_metre", "unit_price", "prix_unitaire", "unit_cost"),
        *("pu", "p_u", "cout_unitaire", "prix_du_ml", "prix_du_metre_lineaire", "prix_ht"),
    ),
    least=0,
)

CHOSEN = computed("chosen", N_("Chosen"), bool)

PIPE_SIZE = (DIAM_MM, DN, OUTER_MM, WALL_MM, MATERIAL)
TANK = (LEVEL_M, FLOOR_M, OVERFLOW_M, VOLUME_M3, INFLOW_LS)


def form_decimals(field: Field) -> int:
    """A form saves what it shows, so it shows an invert to the millimetre, as it was designed."""
    return 3 if field in (INV_UP_M, INV_DN_M, INVERT_M) else field.decimals
