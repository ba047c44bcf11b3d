"""A generated hillside town with every input of a study. Nothing in it is surveyed."""
