"""Which roads matter: the free field without obstacles, which is no rating level (Zürich 2.3.1, 3.2)."""
