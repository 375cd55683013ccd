"""How the time grows with the job: `bl` and the optimiser on a job and on a larger one.

python -m tests.benchmarks.growth SMALL.nest LARGE.nest
"""

import json
import subprocess
import sys
import tempfile
import time


def run(job, *options):
    with tempfile.TemporaryDirectory() as folder:
        start = time.monotonic()
        command = [
            sys.executable,
            "-m",
            "nestgui",
            "nest",
            job,
            "-o",
            f"{folder}/plan.nest",
            "--json",
            *options,
        ]
        record = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)
    seconds = time.monotonic() - start
    figures = "{placed} of {demand} pieces on {hides} hides, yield {yield}, nested in {seconds} s".format(
        **record
    )
    print(f"{job} {' '.join(options)}: {figures}, {seconds:.1f} s in all")
    return seconds


if __name__ == "__main__":
    small, large = sys.argv[1:]
    print(f"ratio {run(large, '--method', 'bl') / run(small, '--method', 'bl'):.1f}")
    run(small, "--time", "2", "--workers", "1")
    run(large, "--time", "30")
