"""Editors for the input sheets."""
