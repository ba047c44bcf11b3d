"""The choice among the catalogues of pressure pipe that ship with the plugin."""

from dataclasses import dataclass
from enum import Enum

from .criteria import Criteria, criterion
from .i18n import N_


class PipeMaterial(Enum):
    """A value is the name of a file in resources/catalogues."""

    PE = "pe"
    PVC = "pvc"
    DUCTILE_IRON = "ductile_iron"
    STEEL = "steel"


@dataclass(frozen=True)
class MaterialCriteria(Criteria):
    pipe_material: PipeMaterial = criterion(
        PipeMaterial.PE,
        N_("Built-in catalogue"),
        advanced=False,
        options={
            PipeMaterial.PE: N_("Polyethylene (PE 100)"),
            PipeMaterial.PVC: N_("PVC"),
            PipeMaterial.DUCTILE_IRON: N_("Ductile iron"),
            PipeMaterial.STEEL: N_("Steel"),
        },
        help=N_("Used unless you give a catalogue of your own. Its prices are only indicative."),
    )
