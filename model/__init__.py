"""What a plant, a plan and a result are, and the one evaluator. Imports numpy only."""
