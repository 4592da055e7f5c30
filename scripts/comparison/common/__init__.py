"""Messages, escaping and whole files."""
