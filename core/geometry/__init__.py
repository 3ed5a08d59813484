"""Areas and point clouds through shapely, and the straight pieces of many lines through NumPy."""
