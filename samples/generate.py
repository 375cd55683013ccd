"""Write the sample files beside this one."""

from pathlib import Path

from nestgui.formats.jobs import nest
from samples.jobs import glove_job, glove_pairs_job, glove_zone_job
from samples.patterns import write_patterns
from samples.scans import loose_photo

FOLDER = Path(__file__).parent

if __name__ == "__main__":
    nest.save(glove_job(), FOLDER / "glove.nest")
    nest.save(glove_pairs_job(), FOLDER / "glove-pairs.nest")
    nest.save(glove_zone_job(), FOLDER / "glove-zone.nest")
    (FOLDER / "hide-photo.jpg").write_bytes(loose_photo())
    write_patterns(FOLDER)
