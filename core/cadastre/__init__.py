"""What a cadastre has, and the one answer to each question about it. Steps, checks and reports ask here."""
