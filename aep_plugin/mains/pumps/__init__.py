"""The pumps, pipework and building of one station."""
