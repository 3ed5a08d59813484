"""XML: as plain text in any process, and parsed safely in the second."""
