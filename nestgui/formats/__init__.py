"""Files in and out. `readers` and `writers` hold the tables of formats."""
