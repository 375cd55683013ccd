"""Pattern files. `readers` make a `Drawing` of lines on layers; `interpreting` says what they mean."""
