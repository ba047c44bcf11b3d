"""Numbers, headers and delimited text as people and spreadsheets write them."""
