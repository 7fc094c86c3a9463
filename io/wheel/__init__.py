"""The sheets of a product wheel."""
