"""The fields of the layer of fittings, which has one feature for each thing that is bought."""

from ...core.api import N_, Word
from ...core.field import computed, given


class PartKind(Word):
    VALVE = "valve"
    BOUNDARY = "boundary"
    HYDRANT = "hydrant"
    AIR_VALVE = "air_valve"
    WASHOUT = "washout"
    TEE = "tee"
    BEND = "bend"
    REDUCER = "reducer"
    CAP = "cap"
    BLOCK = "block"
    CONNECTION = "connection"
    HOUSE_VALVE = "house_valve"


PART_WORDS = {
    PartKind.VALVE: N_("Isolating valve"),
    PartKind.BOUNDARY: N_("Boundary valve, kept shut"),
    PartKind.HYDRANT: N_("Fire hydrant"),
    PartKind.AIR_VALVE: N_("Air valve"),
    PartKind.WASHOUT: N_("Washout"),
    PartKind.TEE: N_("Tee"),
    PartKind.BEND: N_("Bend"),
    PartKind.REDUCER: N_("Reducer"),
    PartKind.CAP: N_("End cap"),
    PartKind.BLOCK: N_("Thrust block"),
    PartKind.CONNECTION: N_("House connection"),
    PartKind.HOUSE_VALVE: N_("Reducing valve on a connection"),
}
# The user may place these. The others follow from the pipes, the nodes and the buildings.
FREE_KINDS = (PartKind.VALVE, PartKind.AIR_VALVE, PartKind.WASHOUT)
_SYNONYMS = {
    PartKind.VALVE: ("vanne", "robinet_vanne", "gate_valve"),
    PartKind.HYDRANT: ("poteau", "poteau_d_incendie", "bouche_d_incendie"),
    PartKind.AIR_VALVE: ("ventouse",),
    PartKind.WASHOUT: ("vidange",),
}

PART_KIND = given(
    "fitting",
    N_("Kind of fitting"),
    str,
    choices={kind: _SYNONYMS.get(kind, ()) for kind in PartKind},
    words=PART_WORDS,
)
OMIT = given("omit", N_("Place none here"), bool)
PROPOSED = computed("proposed", N_("Proposed by the design"), bool)
EXISTS = computed("existing", N_("On a pipe that exists"), bool)
AT_M = computed("at_m", N_("Distance along the pipe (m)"), decimals=1)
OTHER_DN = computed("other_dn", N_("Branch or small end (DN)"), decimals=0)
ANGLE_DEG = computed("angle_deg", N_("Angle (°)"), decimals=1)
REST_PRESSURE_M = computed("service_m", N_("Greatest pressure (m)"), decimals=1)
THRUST_KN = computed("thrust_kn", N_("Thrust at test pressure (kN)"), decimals=1)
BEARING_M2 = computed("bearing_m2", N_("Bearing area (m²)"))
HOLDS = computed("holds", N_("Fitting that the block holds"), str, words=PART_WORDS)
SERVICE_PIPE_M = computed("run_m", N_("Service pipe (m)"), decimals=1)
PART_COUNT = computed("number", N_("Number"), int)
