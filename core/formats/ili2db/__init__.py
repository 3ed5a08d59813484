"""Databases that ili2db or Model Baker made. They are read by what their tables T_ILI2DB_* say, and never written."""

MARK = "t_ili2db_classname"
"""The table by which they are known."""
