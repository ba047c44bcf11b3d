"""The fields of a water design and of a fire-flow check."""

from ...core.api import N_, NODE, PIPE
from ...core.field import computed

BORNE_M = computed("borne_m", N_("Greatest pressure on the pipe (m)"), on=(PIPE,))
# An earlier choice hands the search this bore to start from. It is never written.
START_MM = computed("start_mm", N_("Bore (mm)"), on=(PIPE,))
FILL_LS = computed("fill_ls", N_("Flow into the tank (L/s)"), on=(NODE,))
INLET_M = computed("inlet_m", N_("Head at the tank's inlet (m)"), on=(NODE,))
NEED_LS = computed("need_ls", N_("Fire flow required (L/s)"), on=(NODE,))
FIRE_M = computed("fire_m", N_("Pressure at the fire flow (m)"), on=(NODE,))
SPARE_M = computed("spare_m", N_("Least head to spare in that fire (m)"), on=(NODE,))
AVAIL_LS = computed("avail_ls", N_("Fire flow available (L/s)"), on=(NODE,))
LIMITED_BY = computed("limited_by", N_("Node or pipe that limits it"), str, on=(NODE,))
