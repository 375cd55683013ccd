"""Choose and edit the profiles of machines."""
