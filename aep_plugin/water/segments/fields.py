"""The fields of the check on valve segments."""

from ...core.api import N_, PIPE
from ...core.field import computed

SEGMENT = computed("segment", N_("Valve segment"), int, on=(PIPE,))
SHORT_POP = computed("short_pop", N_("People short while it is shut"), on=(PIPE,), decimals=0)
SHORT_LS = computed("short_ls", N_("Demand short while it is shut (L/s)"), on=(PIPE,))
CUT_POP = computed("cut_pop", N_("Of these, people with no water"), decimals=0)
CUT_LS = computed("cut_ls", N_("Of this, demand with no water (L/s)"))
TO_SHUT = computed("valves", N_("Valves to shut"), int)
WIDEST_PIPE = computed("main_pipe", N_("Its widest pipe"), str)
