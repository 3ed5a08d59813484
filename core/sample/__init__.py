"""A small synthetic village, for the demo and for a first look. None of its figures is measured or calculated."""
