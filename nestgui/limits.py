"""Sizes beyond which input is refused. Each lies far above real use."""

FILE_BYTES = 256 * 2**20  # a pattern, order or instance file
JOB_BYTES = 8 * 2**30  # a job file with its scans, packed or unpacked
PIXELS = 200_000_000
VERTICES = 2_000_000  # in one file
BLOCK_DEPTH = 32  # DXF blocks within blocks, SVG `use` within `use`
DEMAND = 100_000  # pieces in one order
HIDES = 2_000
COORDINATE = 1e9  # millimetres from the origin
QUALITY = 16  # the highest quality level
