"""Photos of hides: load a picture, calibrate it and trace the hide in it."""
