"""A whole plan for people to read: the ticket, a picture and a table."""
