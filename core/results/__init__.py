"""The results of a cadastre, derived from its facts and its basis.

`derivations` lists the rules. `difference` holds their output against what is stored: an update writes that
difference, validation reports it, and the panel shows it.
"""
