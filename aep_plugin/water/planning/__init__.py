"""Plans a town's scheme from its streets: pipes, tanks, zones and what feeds each."""
