"""The GIS work between the noise software's results and a delivery. docs/assessment.md states the rules."""
