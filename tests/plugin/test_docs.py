"""The docs agree with the code."""

import re

from aep.aep_plugin.core.resources import ROOT
from aep.tools.make_reference import FOLDER, pages


def test_the_reference_is_what_make_reference_writes(provider):
    written = {path.name: path.read_text(encoding="utf-8") for path in FOLDER.iterdir()}
    assert written == pages(provider)


def test_every_link_leads_to_a_file():
    broken = [
        (page.name, target)
        for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
        for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
        if not (page.parent / target).exists()
    ]
    assert broken == []
