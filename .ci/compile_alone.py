"""Checks that each file of app and tests compiles outside a unity build: compile_alone.py BUILD_FOLDER [ONLY FILES]

Parsing the same headers again for each file would take a quarter of an hour, so they are precompiled. That hides no
missing #include: a file is given only headers that it includes itself, and each of those is first compiled in the
same way, with nothing but what it includes. Clang 22 can precompile one header on top of another; 14 loses macros.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = [ROOT / "app", ROOT / "tests"]

Include = Path | str  # one of our files, or a library's "<name>"
Chain = tuple[Include, ...]


def our_files() -> list[Path]:
    """The page's own files need Emscripten, whose build compiles them one by one. Cases are input, not source."""
    return sorted(path for folder in FOLDERS for path in folder.rglob("*.[ch]pp")
                  if not {"browser", "cases", "node_modules"} & set(path.relative_to(ROOT).parts))


def flags_by_source(build: Path) -> dict[Path, list[str]]:
    """The language, the macros and the include folders that the build gives each source."""
    flags = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        file = Path(entry["file"])
        batch = re.findall(r'#include "(.*)"', file.read_text()) if file.parent.name == "Unity" else [file]
        for source in batch:
            flags[Path(source).resolve()] = [word for word in words if re.match("-(std|D|I|isystem)", word)]
    return flags


@cache
def leading_includes(file: Include) -> list[Include]:
    """Those before any code, #if or #define, which could change what a header means."""
    found: list[Include] = []
    for line in file.read_text().splitlines() if isinstance(file, Path) else []:
        if match := re.match(r'#include (?:(<.+?>)|"(.+?)")', line):
            if match[1]:
                found.append(match[1])
            else:
                found += [folder / match[2] for folder in FOLDERS if (folder / match[2]).exists()]
        elif line and not line.startswith(("//", "#pragma once")):
            break
    return found


@cache
def all_included(file: Include) -> set[Include]:
    return {each for header in leading_includes(file) for each in (header, *all_included(header))}


@cache
def chain_of(file: Include) -> Chain:
    """What the file includes, the largest first, so that many files' chains begin alike."""
    headers = set(leading_includes(file))
    headers -= {each for header in headers for each in all_included(header)}
    return tuple(sorted(headers, key=lambda header: (-len(all_included(header)), str(header))))


class Plan:
    """A Ninja file that compiles each file on the longest beginning of its chain that another file shares."""

    def __init__(self, build: Path, folder: Path, files: list[Path]) -> None:
        self.folder = folder
        self.flags = flags_by_source(build)
        self.users = Counter(chain[:end + 1] for chain in map(chain_of, our_files()) for end in range(len(chain)))
        self.outputs: dict[Chain, str] = {}
        # The two warnings are for a definition that only the batch brings, which the linker would miss.
        self.lines = ["rule compile", "  description = $name",
                      "  command = clang++-22 -Wno-everything -Werror=undefined-inline -Werror=undefined-func-template"
                      " $flags $in"]
        for file in files:
            self.add((file,), file)

    def flags_of(self, file: Path) -> list[str]:
        """A header has those of the nearest source."""
        near = (source for folder in (file, *file.parents) for source in self.flags
                if source.parts[:len(folder.parts)] == folder.parts)
        return self.flags[next(near)]

    def add(self, chain: Chain, user: Path) -> str:
        """Plans to compile the chain's last file on top of the others, and returns the name of the output."""
        if chain in self.outputs:
            return self.outputs[chain]
        before, last = chain[:-1], chain[-1]
        if not before and isinstance(last, Path):
            before, user = chain_of(last), last
            while len(before) > 1 and self.users[before] < 2:
                before = before[:-1]
        base = self.add(before, user) if before else ""

        name = self.outputs[chain] = f"{len(self.outputs)}.pch"
        spelling = f'"{last}"' if isinstance(last, Path) else last
        (self.folder / f"{name}.hpp").write_text(f"#include {spelling}\n")
        flags = self.flags_of(user) + (["-include-pch", base] if base else [])
        flags += ["-fpch-instantiate-templates", "-o", name] if self.users[chain] else ["-fsyntax-only"]
        self.lines += [f"build {name}: compile {name}.hpp | {base}", f"  name = {last}".replace("$", "$$"),
                       f"  flags = {shlex.join(flags)}".replace("$", "$$")]
        return name


def main(build: str, *only: str) -> int:
    files = [Path(name).resolve() for name in only] or our_files()
    with tempfile.TemporaryDirectory() as folder:
        plan = Plan(Path(build), Path(folder), files)
        Path(folder, "build.ninja").write_text("\n".join(plan.lines) + "\n")
        cores = len(os.sched_getaffinity(0))
        status = subprocess.run(["ninja", "-C", folder, "--quiet", "-k0", f"-j{cores}"]).returncode
    if status == 0:
        print(f"Each of {len(files)} files compiles alone.")
    else:
        print("A file that includes a header which failed may be checked only once that is mended.")
    return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
