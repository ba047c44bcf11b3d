"""A small EPANET model with one of everything, and sections to add to it."""

HILL_TOWN = """\
[TITLE]
Hill town

[JUNCTIONS]
;ID Elev Demand Pattern
 Station 12 0
 Market  30 6   day  ;Place du marché
 School  34 4   day
 Mill    28 3
 Gate    22 0
 Low     8  5   day
 Quay    5  2   night
 Farm    31 0
 Park    26 1.5

[RESERVOIRS]
 River 15 tide

[TANKS]
 Tower 60 3 0.5 5 9  0
 Cone  55 2 0.4 4 10 0 shape

[PIPES]
 Rising Station Market 900 250 120 2 CV
 High   Market  School 500 200 130 0 Open
 Back   School  Mill   450 150 110 0 Open
 Ring   Mill    Market 600 150 130 0 Open
 Up     School  Tower  300 200 130 0 Open
 Down   Mill    Gate   400 150 130 0 Open
 Shore  Low     Quay   350 100 130 0 Open
 Spare  Gate    Market 800 100 130 0 Closed
 Lane   Farm    Cone   700 100 130 0 Open
 Path   Farm    Park   300 80  130 0 Open

[PUMPS]
 Lift River Station HEAD lift

[VALVES]
 Reducer Gate Low  100 PRV 30 1
 Limiter Mill Farm 100 FCV 3  0

[DEMANDS]
 Mill 2 day
 Mill 1.5 night

[EMITTERS]
 Quay 0.1

[PATTERNS]
 day   0.4 0.4 0.9 1.6 1.4 1.2
 day   1.3 1.1 1.5 1.2 0.7 0.4
 night 1.5 0.5
 tide  1 1.05 0.95

[CURVES]
 lift  0  68
 lift  30 56
 lift  55 30
 shape 0 0
 shape 2 60
 shape 4.5 260

[CONTROLS]
 LINK Lift CLOSED IF NODE Tower ABOVE 4.6
 LINK Lift OPEN IF NODE Tower BELOW 1.5
 LINK Reducer 22 AT CLOCKTIME 10 PM
 LINK Reducer 30 AT CLOCKTIME 6:30 AM
 LINK Spare OPEN AT TIME 9.25

[TIMES]
 Duration 36:00
 Hydraulic Timestep 0:30
 Pattern Timestep 2:00
 Start ClockTime 3 am

[OPTIONS]
 Units LPS
 Headloss H-W
 Demand Multiplier 1.1

[COORDINATES]
 Station 0 0
 Market 900 0
 School 1300 300
 Mill 1400 -200
 Gate 1400 -600
 Low 1400 -600
 Quay 1100 -700
 Farm 1450 -200
 Park 1750 -250
 River -20 0
 Tower 1400 550
 Cone 2000 200

[VERTICES]
 Ring 1100 -250
 Lane 1700 -50
 Lane 1800 150

[END]
"""

RULES = """\
[RULES]
RULE full
IF TANK Tower LEVEL >= 4.2
OR TANK Tower FILLTIME BELOW 0.25
THEN PUMP Lift STATUS IS CLOSED
RULE low
IF TANK Tower LEVEL <= 1.8
THEN PUMP Lift STATUS IS OPEN
AND PIPE Spare STATUS IS OPEN
PRIORITY 2
RULE night
IF SYSTEM CLOCKTIME >= 10 PM
OR SYSTEM CLOCKTIME < 6:30 AM
AND JUNCTION Mill PRESSURE ABOVE 20
THEN VALVE Reducer SETTING IS 22
ELSE VALVE Reducer SETTING IS 30
RULE once
IF SYSTEM TIME = 9.25
THEN VALVE Limiter SETTING IS 2
"""
KEPT = """\
[OPTIONS]
Quality Chlorine mg/L
[TIMES]
Quality Timestep 0:02
[QUALITY]
River 0.5
Tower 0.2
[SOURCES]
Station SETPOINT 1 tide
[REACTIONS]
Global Bulk -0.5
Global Wall -0.3
Wall Shore -1
[MIXING]
Tower FIFO
[PATTERNS]
tariff 1 3
[CURVES]
yield 30 72
[ENERGY]
Pump Lift Pattern tariff
Pump Lift Efficiency yield
[TAGS]
LINK High old
[LABELS]
0 0 "Pump house" Station
"""
LEAKAGE = "[LEAKAGE]\nHigh 4 0\nUp 3 0.05\nShore 0 0.1\n"
