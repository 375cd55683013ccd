"""Pattern files. A reader makes a `Drawing` of lines on layers; `pieces` and `hides` say what they mean."""
