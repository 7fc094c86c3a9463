"""The whole period model as a mixed-integer program on HiGHS. Nothing here needs numba."""
