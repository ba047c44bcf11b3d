"""The fields of quantities, prices, tasks and reinforcement."""

from typing import Any

from ..core import fields as f
from ..core.api import N_, PIPE
from ..core.field import computed, given
from ..sewer.price_fields import PRICE as PRICE
from ..sewer.price_fields import SIZE, UPTO_M
from .items import ITEMS

_VOLUME: dict[str, Any] = {"on": (PIPE,), "decimals": 1}

# These describe the trench of each pipe.
WIDTH_M = computed("width_m", N_("Trench width (m)"), on=(PIPE,))
TRENCH_M = computed("trench_m", N_("Mean trench depth (m)"), on=(PIPE,))
DEEPEST_M = computed("deepest_m", N_("Greatest trench depth (m)"), on=(PIPE,))
DUG_M3 = computed("dug_m3", N_("Dug (m³)"), **_VOLUME)
TOPSOIL_M3 = computed("topsoil_m3", N_("Of which topsoil (m³)"), **_VOLUME)
BED_M3 = computed("bed_m3", N_("Bedding (m³)"), **_VOLUME)
PIPE_M3 = computed("pipe_m3", N_("Volume of the pipe (m³)"), **_VOLUME)
BACKFILL_M3 = computed("backf_m3", N_("Backfill (m³)"), **_VOLUME)
SURROUND_M3 = computed("sieved_m3", N_("Of which sieved surround (m³)"), **_VOLUME)
SURPLUS_M3 = computed("surplus_m3", N_("Surplus, bulked (m³)"), **_VOLUME)
VOLUMES = (DUG_M3, BED_M3, PIPE_M3, BACKFILL_M3, SURPLUS_M3)

# These make up the bill, which also serves as a price table.
ITEM = given(
    "item",
    N_("Item code"),
    str,
    synonyms=("article", "poste"),
    choices={code: item.synonyms for code, item in ITEMS.items()},
)
DESCRIPTION = given("descr", N_("Description"), str, synonyms=("designation", "libelle"))
UNIT = given("unit", N_("Unit"), str, synonyms=("unite",))
QUANTITY = given("quantity", N_("Quantity"), synonyms=("quantite", "qte", "qty"), least=0)
PART = computed("part", N_("Part"), str)
AMOUNT = computed("amount", N_("Amount"))
BILL_STATUS = computed("status", N_("Priced or not"), str)
KEY = (ITEM, SIZE, f.MATERIAL, f.PN_BAR, UPTO_M)

# These describe tasks.
PER_DAY = given("per_day", N_("Daily output of a crew"), synonyms=("rendement",), least=1e-6)
TASK_ID = given("task_id", N_("Task"), str, synonyms=("id", "code", "tache"))
TASK_NAME = given(
    "name", N_("Name of the task"), str, synonyms=("nom", "description", "designation", "operation")
)
DAYS = given(
    "days",
    N_("Duration (days)"),
    unit="d",
    synonyms=("jours", "duree_jours", "duree_j", "duration_d", "nombre_de_jours", "delai_j"),
    lookalikes=dict.fromkeys(("duration", "duree"), '"{column}"'),
    least=0,
    most=36_500,
    decimals=1,
)
AFTER = given(
    "after",
    N_("After the end of"),
    str,
    synonyms=("apres", "predecessors", "predecesseurs", "antecedents", "precedents", "depends_on"),
)
TRAILS = given("trails", N_("Works behind"), str, synonyms=("suit",))
LAG_DAYS = given(
    "lag_days",
    N_("Lag (days)"),
    unit="d",
    synonyms=("decalage_j",),
    least=-36_500,
    most=36_500,
    decimals=1,
)
EARLY_START = computed("early_from", N_("Earliest start (day)"), decimals=1)
EARLY_END = computed("early_to", N_("Earliest end (day)"), decimals=1)
LATE_START = computed("late_from", N_("Latest start (day)"), decimals=1)
LATE_END = computed("late_to", N_("Latest end (day)"), decimals=1)
TOTAL_FLOAT = computed("float_days", N_("Total float (days)"), decimals=1)
FREE_FLOAT = computed("free_days", N_("Free float (days)"), decimals=1)
CRITICAL = computed("critical", N_("Critical"), bool)
FIRST_DAY = computed("first_day", N_("First day"), str)
LAST_DAY = computed("last_day", N_("Last day"), str)

# These describe the reinforcement.
MEMBER = computed("member", N_("Member"), str)
FORCE_UNIT = computed("unit", N_("Unit"), str)
ULTIMATE = computed("ultimate", N_("Ultimate force"), decimals=3)
SERVICE = computed("service", N_("Service force"), decimals=3)
ULTIMATE_CM2 = computed("uls_cm2", N_("Steel, ultimate (cm²)"))
SERVICE_CM2 = computed("sls_cm2", N_("Steel, cracking (cm²)"))
LEAST_CM2 = computed("least_cm2", N_("Steel, least (cm²)"))
BARS = computed("bars", N_("Bars"), str)
BARS_CM2 = computed("bars_cm2", N_("Steel given (cm²)"))
MASS_KG = computed("mass_kg", N_("Mass (kg)"), decimals=0)
