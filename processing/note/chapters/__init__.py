"""What the note says of each algorithm. Every file here lists its `CHAPTERS`."""
