"""The toolbox's groups, in the order of a study: an id and a title."""

from .i18n import N_

STUDY = ("study", N_("0. Study in one file"))
PREPARE = ("prepare", N_("1. Prepare"))
WATER = ("water", N_("2. Water supply"))
MAINS = ("mains", N_("3. Mains and pumps"))
SEWER = ("sewer", N_("4. Sewers"))
DELIVER = ("deliver", N_("5. Drawings, works and report"))
EXCHANGE = ("exchange", N_("6. EPANET and SWMM"))
STUDIES = ("studies", N_("7. Whole studies (models)"))
