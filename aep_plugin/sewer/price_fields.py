"""The columns and items of a price table that a sewer design reads, as the bill does."""

from ..core import fields as f
from ..core.api import N_
from ..core.field import given
from ..core.kinds import Kind
from ..core.units import MONEY


class SewerItem(Kind):
    SEWER = "sewer", ("collecteur", "collecteur_en_tranchee")
    MANHOLE = "sewer_manhole", ("regard_de_collecteur",)
    SHORING = "shoring", ("blindage",)
    PAVING = "paving", ("refection", "refection_de_chaussee")
    CONNECTION = "connection", ("branchement",)
    BOX = "connection_box", ("boite_de_branchement",)
    HOUSE_PUMP = "house_pump", ("pompe_individuelle",)


# A design passes over the items that only a bill knows, so it reads the code as a free text.
# A study tells this from the bill's own field by its title.
ITEM_TEXT = given("item", N_("Item, as typed"), str, synonyms=("article", "poste"))
SIZE = given(
    "size", N_("Size (DN, depth in m, kW or m³)"), unit="mm", synonyms=("dn", "taille"), least=0
)
PRICE = given("price", N_("Unit price"), unit=MONEY, synonyms=f.PRICE.synonyms, least=0)
UPTO_M = given(
    "upto_m",
    N_("For depths up to (m)"),
    unit="m",
    synonyms=("depth_m", "profondeur_m", "profondeur_max_m"),
    least=0.01,
    most=200,
)
