"""The parts of a network that valves can isolate, and who goes short when each is shut."""
