"""Steps that make and complete emission sections from what exists: road layers, traffic tables and terrain."""
