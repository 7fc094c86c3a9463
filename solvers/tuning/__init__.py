"""Choosing a method's parameters by a designed experiment, as in Roca Molina and others (2019)."""
