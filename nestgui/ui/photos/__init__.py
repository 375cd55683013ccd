"""What showing, calibrating and tracing a photo takes, whether of a hide or of a template."""
