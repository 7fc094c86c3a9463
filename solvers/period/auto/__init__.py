"""The default method: prices, sweeps and annealing that share one best plan."""
