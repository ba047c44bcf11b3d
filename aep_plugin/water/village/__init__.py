"""Village schemes: a spring, tanks filled at the mean flow, and standposts."""
