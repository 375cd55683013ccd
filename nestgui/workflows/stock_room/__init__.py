"""What passes between a job and the stock room."""
