"""The Processing provider. An algorithm only translates its parameters and calls `core`.

QGIS builds every algorithm when the plugin loads, so these modules import the rest only when they run.
"""
