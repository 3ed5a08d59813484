"""What holds in one state on one day, and which objects of two states or cadastres are the same."""
