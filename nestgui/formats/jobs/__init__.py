"""Files that hold a whole job: `.nest`, and the JSON of jagua-rs."""
