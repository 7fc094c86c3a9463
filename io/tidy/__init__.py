"""Sheets as planners keep them, to tidy grids that follow the schema. What is skipped or assumed is noted."""
