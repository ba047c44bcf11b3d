"""The chapters that the exchanges with other programs add to the note."""
