"""Generated samples, and what generates them: `python -m samples.generate`."""
