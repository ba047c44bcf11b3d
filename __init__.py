"""AEP designs drinking-water supply and sewer systems in QGIS."""


def classFactory(iface: object) -> object:
    from .processing.plugin import Plugin

    return Plugin(iface)
