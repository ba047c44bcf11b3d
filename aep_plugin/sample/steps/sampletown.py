"""A generated town to try every step on."""

from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet, FolderOutput
from ..town import POPULATION, TownCriteria, sample_town

OUTPUT = FolderOutput("OUTPUT", N_("Folder"))


class SampleTown(Step):
    title = N_("Sample town")
    group = groups.PREPARE
    help = N_(
        "Writes an invented hillside town of 25,000 people, with every input of a study, into a "
        "folder. It is the same each time, and each design runs on it with its defaults.\n\n"
        "Ground and people: dem.tif, contours.gpkg, catchments.gpkg and streets.gpkg.\n\n"
        "Demand: uses.csv, for the water used outside homes, and sources.csv.\n\n"
        "Sewers: sewer_pipes.gpkg, outfalls.gpkg and river.gpkg.\n\n"
        "Water network: water_pipes.gpkg and water_nodes.gpkg.\n\n"
        "Supply: the pipes and nodes of a well field (well_), of the main from its pumping "
        "station to the tank (pumped_), and of a main from a spring (gravity_).\n\n"
        "For New study: intakes.gpkg, tanks.gpkg, main_pipes.gpkg and main_nodes.gpkg."
    )
    criteria = (CriteriaSet(TownCriteria, "sample"),)
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        size = given.criteria(TownCriteria).size
        town = sample_town(size)
        text = tr("A town of {people:.0f} people, with {streets} streets.")
        line = text.format(people=size * POPULATION, streets=len(town.layers["streets"]))
        return Outputs({OUTPUT: town}, [line])
