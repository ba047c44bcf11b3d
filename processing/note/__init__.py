"""The calculation note: results in, a document out, as PDF and ODT."""
