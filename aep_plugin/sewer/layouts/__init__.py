"""The search for the layout that costs least, and the links that it may lay off the streets."""
