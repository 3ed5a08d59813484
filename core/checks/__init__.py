"""Checks a dataset against its model. `run.check` gives the findings."""
