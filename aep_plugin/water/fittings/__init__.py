"""The valves, hydrants, specials and house connections of a water network, each as a feature."""
