"""Lot sizing over periods: kernels that the methods share, and a module or folder per method."""
