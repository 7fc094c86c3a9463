"""Timing, searching and bounding product wheels."""
