"""The items that a bill can list. Price tables and daily outputs name an item by its code."""

from dataclasses import dataclass

from ..core.i18n import N_, tr
from ..core.text import name_key
from ..sewer.price_fields import SewerItem

EARTHWORKS = N_("Earthworks")
PIPES = N_("Pipes")
STRUCTURES = N_("Manholes and structures")
FITTINGS = N_("Valves and fittings")
TANK = N_("Tank")
OTHER = N_("Other items")

_M3, _M2, _M, _EACH = "m³", "m²", "m", N_("no.")
_SPELLINGS = {
    _M3: "mc cu_m cum metre_cube metres_cubes",
    _M2: "sq_m sqm metre_carre metres_carres",
    _M: "ml m_l lm metre metres meter metre_lineaire",
    _EACH: "u un unite unit units each ea nr nb nbre pc pce piece ens ensemble f ff forfait",
}


def spellings(unit: str) -> set[str]:
    """Gives the ways in which price tables write a unit, as name keys."""
    return {name_key(unit), name_key(tr(unit)), *_SPELLINGS.get(unit, "").split()}


@dataclass(frozen=True)
class Item:
    part: str
    label: str  # This is marked with N_, as are the part and the unit.
    unit: str
    synonyms: tuple[str, ...] = ()
    priced_by_size: bool = False  # Otherwise a price holds for every size up to its own.


# These are in the order of the bill.
ITEMS = {
    "topsoil": Item(EARTHWORKS, N_("Stripping topsoil"), _M3, ("decapage", "terre_vegetale")),
    "digging": Item(
        EARTHWORKS,
        N_("Digging trenches"),
        _M3,
        ("excavation", "deblai", "deblais", "fouille", "fouilles"),
    ),
    "bedding": Item(EARTHWORKS, N_("Sand bed"), _M3, ("bed", "lit_de_pose", "lit_de_sable")),
    "surround": Item(EARTHWORKS, N_("Sieved surround"), _M3, ("enrobage",)),
    "backfill": Item(EARTHWORKS, N_("Backfill above the surround"), _M3, ("remblai", "remblais")),
    "surplus": Item(EARTHWORKS, N_("Carting surplus soil, bulked"), _M3, ("evacuation",)),
    "shoring": Item(EARTHWORKS, N_("Shoring of trench walls"), _M2, SewerItem.SHORING.synonyms),
    "paving": Item(
        EARTHWORKS, N_("Road surface, cut and restored"), _M2, SewerItem.PAVING.synonyms
    ),
    "wayleave": Item(EARTHWORKS, N_("Right of way off the streets"), _M, ("servitude",)),
    "sewer": Item(PIPES, N_("Sewer, laid in its trench"), _M, SewerItem.SEWER.synonyms, True),
    "pipe": Item(PIPES, N_("Pipe, supplied and laid"), _M, ("conduite", "canalisation"), True),
    "egg": Item(PIPES, N_("Egg section, supplied and laid"), _M, ("ovoide",), True),
    "dear_place": Item(PIPES, N_("Extra for laying in dearer places"), _M, ("plus_value",)),
    "abandon": Item(PIPES, N_("Taking a replaced pipe out of service"), _M, ("abandon",)),
    "cathodic": Item(PIPES, N_("Cathodic protection"), _M, ("protection_cathodique",)),
    "connection": Item(
        PIPES, N_("House connection, laid in its trench"), _M, SewerItem.CONNECTION.synonyms
    ),
    "connection_box": Item(
        STRUCTURES, N_("Connection chamber and saddle"), _EACH, SewerItem.BOX.synonyms
    ),
    "house_pump": Item(
        STRUCTURES, N_("Pump for a low building"), _EACH, SewerItem.HOUSE_PUMP.synonyms
    ),
    "manhole": Item(STRUCTURES, N_("Manhole"), _EACH, ("regard",)),
    "sewer_manhole": Item(STRUCTURES, N_("Manhole"), _EACH, SewerItem.MANHOLE.synonyms),
    "outfall": Item(STRUCTURES, N_("Outfall structure"), _EACH, ("exutoire",)),
    "lift": Item(STRUCTURES, N_("Lift station"), _EACH, ("relevage", "poste_de_relevage")),
    "wet_well": Item(STRUCTURES, N_("Wet well, dug and built"), _M3, ("bache",)),
    "sewage_pump": Item(STRUCTURES, N_("Sewage pump"), _EACH, ("pompe_de_relevage",)),
    "lift_works": Item(STRUCTURES, N_("Valves, controls and power of a lift station"), _EACH),
    "backdrop": Item(STRUCTURES, N_("Backdrop, by its fall"), _M, ("chute_accompagnee",)),
    "overflow": Item(STRUCTURES, N_("Overflow chamber and regulator"), _EACH, ("deversoir",)),
    "weir": Item(STRUCTURES, N_("Side weir"), _M, ("seuil",)),
    "basin": Item(STRUCTURES, N_("Storm basin, by the volume held"), _M3, ("bassin",)),
    "basin_outlet": Item(STRUCTURES, N_("Outlet and spillway of a basin"), _EACH),
    "gully": Item(STRUCTURES, N_("Gully, with its lead"), _EACH, ("avaloir", "bouche_d_egout")),
    "station": Item(STRUCTURES, N_("Pumping station"), _EACH, ("station_de_pompage",)),
    "pump_set": Item(STRUCTURES, N_("Pump and motor"), _EACH, ("groupe_electropompe", "pompe")),
    "hall": Item(STRUCTURES, N_("Machine hall, by its volume"), _M3, ("salle_des_machines",)),
    "pit": Item(STRUCTURES, N_("Pit of the pumps, by its volume"), _M3, ("fosse_des_pompes",)),
    "sump": Item(STRUCTURES, N_("Suction tank, by its volume"), _M3, ("bache",)),
    "crane": Item(STRUCTURES, N_("Hoist or travelling crane"), _EACH, ("pont_roulant", "palan")),
    "wellhead": Item(STRUCTURES, N_("Wellhead and its shelter"), _EACH, ("tete_de_forage",)),
    "riser": Item(STRUCTURES, N_("Riser and cable in a borehole"), _M, ("colonne_montante",)),
    "vessel": Item(STRUCTURES, N_("Air vessel"), _EACH, ("reservoir_d_air", "anti_belier")),
    "break_tank": Item(STRUCTURES, N_("Break-pressure tank"), _EACH, ("brise_charge",)),
    "break_box": Item(STRUCTURES, N_("Break-pressure tank of a village"), _EACH),
    "spring_box": Item(
        STRUCTURES, N_("Spring intake, with its box and fence"), _EACH, ("captage",)
    ),
    "standpost": Item(
        STRUCTURES, N_("Standpost, with its apron and soakaway"), _EACH, ("borne_fontaine",)
    ),
    "cistern": Item(STRUCTURES, N_("Buried cistern with a hand pump"), _EACH, ("citerne",)),
    "small_pump": Item(STRUCTURES, N_("Small pump in a kiosk, with its power"), _EACH),
    "tower": Item(STRUCTURES, N_("Tower under a tank, by its height"), _M, ("fut", "tour")),
    "valve": Item(FITTINGS, N_("Isolating valve"), _EACH, ("vanne",)),
    "control_valve": Item(FITTINGS, N_("Control valve"), _EACH, ("vanne_de_regulation",)),
    "check_valve": Item(FITTINGS, N_("Check valve"), _EACH, ("clapet",)),
    "relief_valve": Item(FITTINGS, N_("Relief valve"), _EACH, ("soupape_de_decharge", "soupape")),
    "air_valve": Item(FITTINGS, N_("Air valve, in its chamber"), _EACH, ("ventouse",)),
    "washout": Item(FITTINGS, N_("Washout, in its chamber"), _EACH, ("vidange",)),
    "hydrant": Item(
        FITTINGS, N_("Fire hydrant, with its tee and valve"), _EACH, ("poteau_d_incendie", "poteau")
    ),
    "tee": Item(FITTINGS, N_("Tee"), _EACH, ("te",)),
    "bend": Item(FITTINGS, N_("Bend"), _EACH, ("coude",)),
    "reducer": Item(FITTINGS, N_("Reducer"), _EACH, ("cone", "reduction")),
    "cap": Item(FITTINGS, N_("End cap"), _EACH, ("bouchon", "plaque_pleine")),
    "house_connection": Item(
        FITTINGS, N_("Water connection, with its saddle and meter"), _EACH, ("branchement_d_eau",)
    ),
    "service_pipe": Item(FITTINGS, N_("Service pipe, in its trench"), _M, ("tube_de_branchement",)),
    "house_valve": Item(
        FITTINGS, N_("Reducing valve on a connection"), _EACH, ("reducteur_de_pression",)
    ),
    "tap": Item(FITTINGS, N_("Tap of a standpost"), _EACH, ("robinet",)),
    "orifice": Item(FITTINGS, N_("Orifice plate, in a union"), _EACH, ("diaphragme",)),
    "tap_valve": Item(FITTINGS, N_("Reducing valve at a standpost, in its box"), _EACH),
    "block": Item(FITTINGS, N_("Thrust block"), _EACH, ("butee",)),
    "blinding": Item(TANK, N_("Blinding concrete"), _M3, ("beton_de_proprete",)),
    "formwork": Item(TANK, N_("Formwork"), _M2, ("coffrage",)),
    "steel": Item(TANK, N_("Reinforcing steel"), "kg", ("acier", "ferraillage")),
    "concrete": Item(TANK, N_("Structural concrete"), _M3, ("beton",)),
    "lining": Item(TANK, N_("Waterproof lining, inside"), _M2, ("enduit",)),
    "roofing": Item(TANK, N_("Waterproofing and insulation of the roof"), _M2, ("etancheite",)),
    "other": Item(OTHER, N_("Other item"), _EACH, ("autre", "divers")),
}
