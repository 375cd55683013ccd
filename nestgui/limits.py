"""Sizes beyond which input is refused. Each lies far above real use."""

# Files
FILE_BYTES = 256 * 2**20  # a pattern, order or instance file, packed or unpacked
JOB_BYTES = 8 * 2**30  # a job file with its scans, packed or unpacked
PACKING_RATIO = 20  # Beyond FILE_BYTES, a job file may unpack to this many times its size.
VALUES = 10_000_000  # in a JSON or DXF file; each takes 60 bytes or more once it is read
PIXELS = 200_000_000
PICTURE_BYTES = 9 * PIXELS  # four channels of 16 bits, not compressed, and some to spare
ROWS = 200_000  # in an order file
CELLS = 5_000_000  # in one of its tables

# Shapes
VERTICES = 2_000_000  # in a drawing or an instance
CURVE_VERTICES = 200_000  # on one DXF curve; only a stray control point asks for more
PAGES = 500  # in a PDF
OUTLINES = 5_000  # in a drawing
CROSSINGS = 4_000  # of an outline with itself, or among loose lines, where more is hatching
BLOCK_DEPTH = 32  # DXF blocks within blocks, SVG `use` within `use`, PDF forms within forms
COORDINATE = 1e9  # millimetres from the origin

# Jobs
DEMAND = 100_000  # pieces in one order
PIECE_TYPES = 20_000
HIDES = 2_000
ZONES = 100_000  # in an instance, with its holes
QUALITY = 16  # the highest quality level
NUMBER = 2**53  # any id, count, cost or time; a float holds whole numbers exactly up to here

# Runs
WORKERS = 256
SWEEP_RUNS = 10_000
