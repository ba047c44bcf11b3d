"""The units that people write in headers and cells, however they spell them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from .text import name_key

MONEY = "money"
HEADS = "heads"  # This is the unit of a count of people, beds or cattle.


class Unit(NamedTuple):
    measure: str
    size: float = 1.0


_WORDS = {
    spelling: word
    for word, spellings in {
        "l": "litre litres liter liters lt",
        "s": "sec seconde second",
        "min": "mn minute minutes",
        "h": "hr hrs heure heures hour hours",
        "d": "j jr jrs jour jours day days",
        "y": "an ans annee annees yr year years",
        "m": "ml metre metres meter meters mce",
        "ft": "feet pieds",
        "bar": "bars",
        "": "par per a en",
    }.items()
    for spelling in spellings.split()
}
# A volume a day is not a flow, since it does not say over how many hours it comes.
_SIZES: dict[str, dict[str, float]] = {
    "length": {"mm": 1e-3, "cm": 0.01, "m|m_(ce|ngf|nga|ngm|ngt|asl)": 1, "km": 1e3, "ft": 0.3048},
    "flow": {
        "l_s|ls|lps": 1,
        "l_min|lmin|lpm": 1 / 60,
        "l_h": 1 / 3600,
        "m3_h|m3h": 1 / 3.6,
        "m3_s|m3s": 1e3,
        "(us_?)?gpm": 3.785411784 / 60,
    },
    "volume a day": {"m3_d|m3[jd]": 1},
    "allowance": {"lpc?d|lj|l(_[a-z]+|_m2)?_d|l_d_([a-z]+|m2)": 1},
    "pressure": {"bar": 1, "kpa": 0.01, "mpa": 10},
    "hours": {"h|h_d": 1},
    "days": {"d|d_(ouvres|ouvrables)": 1},
    "years": {"y": 1},
    "share": {"pct|pct_y": 1},
    "energy": {"kwh(_y)?": 1, "mwh(_y)?": 1e3},
    HEADS: {
        f"{HEADS}|u|unites?|hab|habitants?|hbts?|pers|personnes?|people|persons?|inhabitants|eh"
        "|usagers?|users?|eleves?|pupils?|lits?|beds?|employes?|tetes?|places?|fideles?": 1
    },
}
_CURRENCY = (
    "aed|aoa|ar|ariary|ars|aud|bdt|bif|bob|brl|bwp|cad|cdf|cfa|cfp|chf|clp|cny|cop|cve|czk|da|dh|dhs"
    "|dinars?|dirhams?|djf|dkk|dollars?|dop|dt|dzd|egp|ern|etb|eur|euros?|f|f_cfa|fbu|fc|fcfa|fr"
    "|francs?|frw|gbp|ghs|gmd|gnf|gtq|hnl|htg|huf|idr|ils|inr|iqd|jod|jpy|kes|khr|kmf|ksh|lak|lbp"
    "|lkr|lrd|lsl|lyd|mad|mga|mmk|mru|mur|mwk|mxn|myr|mzn|nad|ngn|nio|nok|npr|nzd|omr|pen|php|pkr"
    "|pln|qar|ron|rs|rub|rwf|sar|scr|sdg|sek|sle|sos|ssp|syp|thb|tnd|try|tsh|tzs|uah|ugx|us_money"
    f"|usd|ush|vnd|xaf|xof|xpf|yer|zar|zmw|{MONEY}"
)
_MONEY = re.compile(
    rf"(ht_)?(?P<thousands>k_?|milliers_(de_|d_)?|1_?000_)??({_CURRENCY})"
    r"(_ht)?(_(m|m2|m3|u|kg|kwh|y))?(_ht)?|ht"
)


@lru_cache(maxsize=4096)
def unit_of(text: str) -> Unit:
    """Gives what a unit measures, and its size. One that we do not know measures only itself.

    >>> unit_of("litres/jour/élève") == unit_of("L/d"), unit_of("kDA/ml")
    (True, Unit(measure='money', size=1000.0))
    """
    words = (_WORDS.get(word, word) for word in words_of(text))
    key = "_".join(filter(None, words))
    for measure, sizes in _SIZES.items():
        for spellings, size in sizes.items():
            if re.fullmatch(spellings, key):
                return Unit(measure, size)
    if money := _MONEY.fullmatch(key):
        return Unit(MONEY, 1000.0 if money["thousands"] else 1.0)
    return Unit(key or text.strip())


def words_of(text: str) -> list[str]:
    """Splits a name or a unit into bare words, of which a currency's sign is one."""
    return name_key(re.sub("[$€£]", f" {MONEY} ", text).replace("œ", "oe")).split("_")
