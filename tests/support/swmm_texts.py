"""A small SWMM model that has one of nearly everything."""

MODEL = """\
[TITLE]
A valley with a tank
[OPTIONS]
FLOW_UNITS {unit}
FLOW_ROUTING DYNWAVE
INFILTRATION HORTON
LINK_OFFSETS DEPTH
START_DATE 06/01/2020
END_DATE 06/01/2020
END_TIME 02:00
REPORT_STEP 0:05:00
WET_STEP 0:01:00
ROUTING_STEP 2
[RAINGAGES]
gauge INTENSITY 0:10 1 TIMESERIES shower
[SUBCATCHMENTS]
roofs gauge yard 2 90 150 2 0
yard gauge A 3 50 200 1 0
square gauge b 4 70 250 1 0
[SUBAREAS]
roofs 0.012 0.1 0.05 0.1 25 OUTLET
yard 0.015 0.1 0.05 0.1 25 OUTLET
square 0.015 0.1 0.05 0.1 25 OUTLET
[INFILTRATION]
roofs 3 0.5 4 7 0
yard 3 0.5 4 7 0
square 3 0.5 4 7 0
[JUNCTIONS]
;;Name Invert MaxDepth
A 24 1.2 0 0 0
B 23 2.5
C 22 3 0 0 0 ; a comment
D 21.5 0
E 26 2
F 21 2
G 20.5 2
H 20 2.5
[OUTFALLS]
River 19 FIXED 19.3 YES
Plant 25 FREE
Ditch 19.5 NORMAL NO
[DIVIDERS]
Fork 21.2 box CUTOFF 1 2.5
[STORAGE]
Tank 20 4 0 TABULAR walls 0 0
[CONDUITS]
round A B 100 0.013 0 0.2 0 0
egg B C 80 0.014 0 0
twin C D 60 0.015 0.1 0
custom D Fork 30 0.013 0 0
box Fork F 20 0.015 0 0
ellipse F G 50 0.013 0 0
ditch G H 50 0.03 0 0
brook H River 100 0.03 0 0
main E Plant 200 0.012 0 0
[PUMPS]
pump Tank E duty OFF 1 0.2
[ORIFICES]
throttle Tank H SIDE 0.8 0.65 YES 0
[WEIRS]
spill C Tank SIDEFLOW 0.25 1.84 NO 0 0
[OUTLETS]
leak Tank Ditch 1.5 FUNCTIONAL/DEPTH 0.02 0.5 NO
[XSECTIONS]
round CIRCULAR 0.3 0 0 0 1
egg EGG 0.9 0 0 0
twin CIRCULAR 0.25 0 0 0 2
custom CUSTOM 0.6 pointed 0 0 1
box RECT_CLOSED 0.5 0.8 0 0 1
ellipse HORIZ_ELLIPSE 0.5 0.8 0 0 1
ditch TRAPEZOIDAL 1 0.5 1 2 1
brook IRREGULAR bed
main FORCE_MAIN 0.3 120 0 0 1
throttle CIRCULAR 0.1 0 0 0
spill RECT_OPEN 1 2 0 0
[TRANSECTS]
NC 0.05 0.05 0.03
X1 bed 4 1 2 0 0 0 0 0
GR 2 0 0 1 0 2 2 3
[LOSSES]
egg 0.5 0.5 0 NO
[CONTROLS]
RULE shut
IF NODE Tank DEPTH > 3
THEN ORIFICE throttle SETTING = 0.5
[INFLOWS]
F FLOW "" FLOW 1 1 0.01
[DWF]
A FLOW 0.02 "" "" hourly
[PATTERNS]
hourly HOURLY 0.5 0.6 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1.9
[CURVES]
duty PUMP3 2 0.06
duty 10 0.01
walls STORAGE 0 40 4 90
pointed SHAPE 0 0 0.3 0.9 1 0
[TIMESERIES]
shower 0:00 {light} 0:10 {heavy}
shower 0:20 {light}
[REPORT]
NODES ALL
LINKS ALL
[COORDINATES]
A 0 0
b 100 0
C 180 0
D 240 0
Fork 270 0
F 290 0
G 340 0
H 390 0
River 490 0
Tank 180 0
E 180 -30
Plant 380 -30
[VERTICES]
round 50 2
"""


def swmm_model(unit="CMS"):
    """The same numbers make another, smaller network in feet."""
    heavy = 3.0 if unit == "CFS" else 80.0
    return MODEL.format(unit=unit, light=heavy / 4, heavy=heavy)
