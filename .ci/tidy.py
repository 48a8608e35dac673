"""Runs clang-tidy on every translation unit of a build: tidy.py BUILD_FOLDER

A unit that passed is remembered by the hash of all that it includes, and is skipped until some of that changes.
"""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "sparkout-tidy"
SOURCE_FOLDERS = ("app", "core", "hardware", "tests", "widgets")


def fingerprint(unit: dict[str, str], settings: bytes) -> str:
    words = shlex.split(unit["command"])
    flags = words[: words.index("-o")]
    # Comments and macros stay in, because a NOLINT or a macro's name changes the verdict.
    text = subprocess.run(
        [*flags, "-E", "-C", "-dD", "-P", unit["file"]], cwd=unit["directory"], check=True, capture_output=True
    ).stdout
    return hashlib.sha256((settings + shlex.join(flags).encode() + text).replace(bytes(ROOT), b"")).hexdigest()


def passes(unit: dict[str, str], build: Path, settings: bytes) -> bool:
    stamp = CACHE / fingerprint(unit, settings)
    if stamp.exists():
        return True
    own_files = f"--header-filter=^{ROOT}/({'|'.join(SOURCE_FOLDERS)})/"
    result = subprocess.run(
        ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", own_files, "-p", str(build), unit["file"]],
        capture_output=True,
        text=True,
    )
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout + result.stderr, flush=True)
    return result.returncode == 0


def is_generated(unit: dict[str, str]) -> bool:
    return Path(unit["file"]).name.startswith(("mocs_compilation", "qrc_"))


def main(build: Path) -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    settings = subprocess.check_output(["clang-tidy", "--version"]).partition(b"Host CPU")[0]
    settings += (ROOT / ".clang-tidy").read_bytes() + Path(__file__).read_bytes()
    units = [unit for unit in json.loads((build / "compile_commands.json").read_text()) if not is_generated(unit)]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(lambda unit: passes(unit, build, settings), units))
    print(f"clang-tidy: {sum(verdicts)} of {len(verdicts)} units pass")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
