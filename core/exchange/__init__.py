"""Converting and validating: opening any source, and writing any target."""
