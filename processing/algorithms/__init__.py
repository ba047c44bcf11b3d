"""One algorithm to a file. The provider finds them here."""
