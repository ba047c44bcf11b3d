"""What a chapter of the calculation note is made of."""
