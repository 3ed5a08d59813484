"""To the noise software and back (Zürich 3.3)."""
