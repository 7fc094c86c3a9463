"""Files to cells to tables to the model, and back. `schema` declares every sheet and column once."""
