"""What the window and the command line both do, and which takes more than one package beneath."""
