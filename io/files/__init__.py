"""Bytes to cells and cells to bytes: workbooks and CSV files, with no knowledge of what the cells mean."""
