"""Reads the translations of a PO file, for the build's scripts. The program has its own reader, which checks them."""

from __future__ import annotations

import re
from pathlib import Path

ESCAPES = {"n": "\n", "t": "\t", "r": "\r"}
LINE = re.compile(r'(msg[\w\[\]]+)?\s*"(.*)"')


def entries(path: Path) -> list[dict[str, str]]:
    """Each has its texts by their keywords, such as msgid and msgstr[0], and the key "fuzzy" if it is a guess."""
    found: list[dict[str, str]] = [{}]
    keyword = ""
    for line in map(str.strip, path.read_text(encoding="utf-8-sig").split("\n")):
        if keyword.startswith("msgstr") and line.startswith(("#", "msgctxt", "msgid")):
            found.append({})
            keyword = ""
        if line.startswith("#,") and "fuzzy" in line:
            found[-1]["fuzzy"] = ""
        elif match := LINE.fullmatch(line):
            keyword = match[1] or keyword
            text = re.sub(r"\\(.)", lambda escape: ESCAPES.get(escape[1], escape[1]), match[2])
            found[-1][keyword] = found[-1].get(keyword, "") + text
    return found
