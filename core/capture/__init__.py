"""Getting data into a dataset: its first records, layers and tables from elsewhere, and heights from a terrain."""
