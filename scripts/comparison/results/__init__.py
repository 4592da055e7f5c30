"""What a comparison consists of, and the folder that stores it."""
