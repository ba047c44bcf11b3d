"""The fields of demand forecasts and of a tank's balance."""

from ...core import fields as f
from ...core.field import computed, given
from ...core.i18n import N_
from ...core.units import HEADS
from .storage import HourlyProfile

# These describe a use, a zone or a source.
LABEL = given("name", N_("Name"), str, synonyms=("nom", "designation", "usage", "equipement"))
CATEGORY = given("category", N_("Category"), str, synonyms=("categorie",))
COUNT = given(
    "count",
    N_("Count"),
    unit=HEADS,
    synonyms=(
        "nombre",
        "effectif",
        "effectifs",
        "quantite",
        "number",
        "nombre_d_usagers",
        "nombre_d_habitants",
        "nombre_d_unites",
    ),
    lookalikes=dict.fromkeys(("population", "habitants"), '"{column}"'),
    least=0,
    decimals=0,
)
LPD = given(
    "lpd",
    N_("Allowance (L a day)"),
    unit="L/d",
    synonyms=(
        "allow_lpd",
        "allowance_lpd",
        "dotation_l_j",
        "dotation_unitaire_l_j",
        "consommation_unitaire_l_j",
    ),
    lookalikes=dict.fromkeys(("dotation", "allowance"), '"{column}"'),
    least=0,
)
DAILY_M3 = given(
    "daily_m3",
    N_("Volume (m³ a day)"),
    unit="m3/d",
    synonyms=("m3_j", "m3_d", "debit_m3_j", "besoins_m3_j", "consommation_m3_j", "volume_m3_j"),
    least=0,
)
GROWTH_PCT = f.GROWTH_PCT
HOURS = given(
    "hours",
    N_("Hours a day"),
    unit="h",
    synonyms=(
        "heures",
        "heures_de_pompage",
        "heures_de_fonctionnement",
        "heures_d_exploitation",
        "nombre_d_heures",
        "pumping_hours",
        "duree_de_pompage_h",
        "temps_de_pompage_h",
        "duree_de_fonctionnement_h",
        "temps_de_fonctionnement_h",
        "duree_h",
    ),
    least=0.1,
    most=24,
)
YIELD_LS = given(
    "yield_ls",
    N_("Yield (L/s)"),
    unit="L/s",
    synonyms=("debit_l_s", "debit_exploitable_l_s", "flow_l_s"),
    least=0,
)
RECOVERY_PCT = given(
    "recov_pct",
    N_("Recovery (%)"),
    unit="%",
    synonyms=("recovery_pct", "taux_de_conversion_pct", "conversion_pct"),
    lookalikes=dict.fromkeys(("recovery", "conversion"), '"{column}"'),
    least=1.01,
    most=100,
    slip=N_("Give it as a percentage, such as 45."),
)
FROM_YEAR = given(
    "from_year",
    N_("First year in service"),
    int,
    synonyms=("mise_en_service", "annee_de_mise_en_service"),
)

# These are the columns of the fire norms.
UP_TO = given("up_to", N_("People, up to"), least=0)
FIRES = given("fires", N_("Fires at once"), int, least=0)
LOW_LS = given("low_ls", N_("Flow for 1 or 2 storeys (L/s)"), unit="L/s", least=0)
HIGH_LS = given("high_ls", N_("Flow for 3 storeys or more (L/s)"), unit="L/s", least=0)

# A forecast computes these.
YEAR = computed("year", N_("Year"), int)
FUTURE = f.FUTURE
RESIDENTS = computed("residents", N_("People"), decimals=0)
USE_M3 = f.USE_M3
MEAN_M3 = computed("mean_m3", N_("Mean day (m³)"), decimals=1)
PEAK_M3 = computed("peak_m3", N_("Peak day (m³)"), decimals=1)
LEAST_M3 = computed("least_m3", N_("Least day (m³)"), decimals=1)
PEAK_LS = computed("peak_ls", N_("Peak hour (L/s)"))
AVAILABLE_M3 = computed("avail_m3", N_("Available (m³ a day)"), decimals=1)
MARGIN_M3 = computed("margin_m3", N_("Margin on the peak day (m³)"), decimals=1)
PRODUCT_M3 = computed("product_m3", N_("Water delivered (m³ a day)"), decimals=1)
INTAKE_M3 = computed("intake_m3", N_("Raw water taken (m³ a day)"), decimals=1)
REJECT_M3 = computed("reject_m3", N_("Water rejected (m³ a day)"), decimals=1)

# These belong to a tank's balance.
HOURLY_SHARES = {
    profile: given(profile.value, N_("Share of the day's use (%)")) for profile in HourlyProfile
}
HOUR = computed("hour", N_("Hour"), int)
IN_M3 = computed("in_m3", N_("Inflow (m³)"), decimals=1)
OUT_M3 = computed("out_m3", N_("Use (m³)"), decimals=1)
BALANCE_M3 = computed("balance_m3", N_("Balance since midnight (m³)"), decimals=1)
STORED_M3 = computed("stored_m3", N_("In store at the end of the hour (m³)"), decimals=1)
IF_START_M3 = computed("ifstart_m3", N_("Volume needed if inflow starts now (m³)"), decimals=1)
