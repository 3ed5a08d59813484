"""How loud it is at one building: finding it, its facts, and their wording (Zürich 2.1, 2.2)."""
