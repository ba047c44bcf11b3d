"""The named styles of the ODT, so that one change in a word processor restyles the whole note."""

from html import escape

from ....aep_plugin.core.note.blocks import TEXT_WIDTH_MM
from . import fonts
from .fonts import NAVY, RULE, TINT, Type

_KEEP = 'fo:keep-with-next="always"'
_NEW_PAGE = 'fo:break-before="page"'
_UNDERLINED = f'fo:border-bottom="0.5mm solid {NAVY}" fo:padding-bottom="1mm"'
_PANEL = f'fo:background-color="{TINT}" fo:border-left="0.7mm solid {NAVY}" fo:padding="2mm"'

# Each style has a type, the space above it in mm, and its other properties.
_PARAGRAPHS = {
    "Standard": (fonts.BODY, 0, ""),
    "Title": (fonts.TITLE, 65, _UNDERLINED),
    "Subtitle": (fonts.SUBTITLE, 4, 'fo:margin-bottom="85mm"'),
    "Detail": (fonts.BODY, 2.5, f'fo:border-top="0.2mm solid {RULE}" style:join-border="false"'),
    "Heading_20_1": (fonts.HEADINGS[1], 12, f"{_KEEP} {_UNDERLINED}"),
    "Page_20_break": (Type(1), 0, _NEW_PAGE),
    "Worked": (Type(fonts.EQUATION.size * 0.85), 1, 'fo:margin-left="6mm"'),
    "Heading_20_2": (fonts.HEADINGS[2], 6, _KEEP),
    "Contents_20_Heading": (fonts.HEADINGS[1], 0, f"{_NEW_PAGE} {_UNDERLINED}"),
    "Contents_20_1": (fonts.STRONG, 3, ""),
    "Contents_20_2": (fonts.BODY, 0.4, 'fo:margin-left="6mm"'),
    "Text_20_body": (fonts.BODY, 2.5, ""),
    "Alarm": (fonts.ALARM, 2.5, ""),
    "Equation": (fonts.EQUATION, 2.5, f"{_KEEP} {_PANEL}"),
    "Legend": (fonts.SMALL, 1, 'fo:margin-left="6mm"'),
    "Table": (fonts.CAPTION, 4, f'{_KEEP} fo:margin-bottom="1mm"'),
    "Picture": (fonts.BODY, 4, f'{_KEEP} fo:text-align="center"'),
    "Figure": (fonts.CAPTION, 1, 'fo:text-align="center"'),
    "Footer": (fonts.SMALL, 0, f'fo:border-top="0.2mm solid {RULE}" fo:padding-top="1mm"'),
}


def paragraph_style(name: str, kind: Type, properties: str, tabs: str = "") -> str:
    level = f'style:default-outline-level="{name[-1]}"' if name.startswith("Heading") else ""
    return (
        f'<style:style style:name="{name}" style:display-name="{name.replace("_20_", " ")}" '
        f'style:family="paragraph" {level}>'
        f"<style:paragraph-properties {properties}>{tabs}</style:paragraph-properties>"
        f'<style:text-properties fo:font-size="{kind.size}pt" fo:color="{kind.colour}" '
        f'fo:font-weight="{"bold" if kind.bold else "normal"}"/></style:style>'
    )


def styles_xml(footer: str) -> str:
    """`footer` is XML, which the page number follows."""
    paragraphs = "".join(
        paragraph_style(name, kind, f'fo:margin-top="{above}mm" {others}', _tabs(name))
        for name, (kind, above, others) in _PARAGRAPHS.items()
    )
    scripts = "".join(
        f'<style:style style:name="{name}" style:family="text">'
        f'<style:text-properties style:text-position="{name} 70%"/></style:style>'
        for name in ("super", "sub")
    )
    return f"""<office:styles>
<style:default-style style:family="paragraph">
<style:paragraph-properties fo:orphans="2" fo:widows="2"/>
<style:text-properties fo:font-family="'{escape(fonts.BODY.family())}'"
 style:font-family-generic="swiss"/></style:default-style>{paragraphs}{scripts}
<text:list-style style:name="Bullets"><text:list-level-style-bullet text:level="1"
 text:bullet-char="•"><style:list-level-properties text:space-before="2mm"
 text:min-label-width="4mm"/></text:list-level-style-bullet></text:list-style>
</office:styles><office:automatic-styles><style:page-layout style:name="A4">
<style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm" fo:margin-top="22mm"
 fo:margin-bottom="11mm" fo:margin-left="20mm" fo:margin-right="20mm"/>
<style:footer-style><style:header-footer-properties fo:margin-top="6mm"/></style:footer-style>
</style:page-layout></office:automatic-styles><office:master-styles>
<style:master-page style:name="Standard" style:page-layout-name="A4"><style:footer>
<text:p text:style-name="Footer">{footer}<text:tab/><text:page-number text:select-page="current"
/></text:p></style:footer><style:footer-first><text:p/></style:footer-first>
</style:master-page></office:master-styles>"""


def _tabs(name: str) -> str:
    indent = 6 if name == "Contents_20_2" else 0
    position, side = (40.0, "left") if name == "Detail" else (TEXT_WIDTH_MM - indent, "right")
    stop = f'<style:tab-stop style:position="{position}mm" style:type="{side}"/>'
    return f"<style:tab-stops>{stop}</style:tab-stops>"
