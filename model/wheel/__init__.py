"""Product wheels: one line, steady demand, and a schedule that repeats."""
