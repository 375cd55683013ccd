"""What the commands do with the stock room."""
