"""The check of Bellinge's as-built sewer."""

from aep.tests.support.running import run


def checked_bellinge(sites):
    layer = f"{sites}/bellinge/bellinge.gpkg|layername="
    return run(
        "checksewer",
        PIPES=layer + "conduits",
        NODES=layer + "nodes",
        CATCHMENTS=layer + "subcatchments",
        DIAM_MM_EXPR="height_m * 1000",
        FIX_UP_M_EXPR="invert_up",
        FIX_DN_M_EXPR="invert_dn",
        SECTION_EXPR="shape",
        STRICKLER_EXPR="1 / manning_n",
        SURVEY_M_EXPR="rim",
        RUNOFF_C_EXPR="imperv_pct / 100",
    )
