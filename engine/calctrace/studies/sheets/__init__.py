"""Files of rows: CSV, XLSX and Parquet, read and written a chunk at a time."""
