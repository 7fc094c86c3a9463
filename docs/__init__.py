"""The manual, which installs with the program so that Help needs no network."""
