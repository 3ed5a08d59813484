"""The steps that change a cadastre, one file each."""
