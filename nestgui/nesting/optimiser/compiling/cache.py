"""Where the compiled kernels are kept."""

import hashlib
import os
import sys
import tempfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs


@cache
def cache_folder() -> Path | None:
    """A writable folder for these very sources, or None if there is none.

    numba notices an edit to a kernel's own file but not to one that it calls, hence the digest.
    """
    digest = hashlib.sha256(f"{sys.version} {version('numba')} {version('numpy')}".encode())
    for source in sorted(Path(__file__).resolve().parent.with_name("kernels").glob("*.py")):
        digest.update(f"{source} {source.stat().st_mtime_ns}".encode() + source.read_bytes())
    root = Path(os.environ.get("NESTGUI_CACHE") or platformdirs.user_cache_dir("nestgui", appauthor=False))
    folder = root / f"kernels-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder
