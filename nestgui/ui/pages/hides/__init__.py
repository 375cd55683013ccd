"""The Hides page: from a photo to a marked hide."""
