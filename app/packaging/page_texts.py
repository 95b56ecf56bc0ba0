"""Prints the translations of the texts that the page's scripts mark with tr, as JSON that may stand in a <script>."""

from __future__ import annotations

import json
import re
from pathlib import Path

from po_reader import entries

ROOT = Path(__file__).resolve().parents[2]


def marked_texts() -> set[str]:
    scripts = (path.read_text(encoding="utf-8") for path in ROOT.glob("app/platform/browser/*.js"))
    return {json.loads(text) for script in scripts for text in re.findall(r'\btr\(\s*("(?:[^"\\]|\\.)*")', script)}


def translations_of(texts: set[str], path: Path) -> dict[str, str]:
    return {entry["msgid"]: entry["msgstr"] for entry in entries(path)
            if entry.get("msgid") in texts and entry.get("msgstr") and not entry.keys() & {"fuzzy", "msgctxt"}}


def main() -> None:
    texts = marked_texts()
    languages = {path.stem: translations_of(texts, path) for path in sorted(ROOT.glob("assets/languages/*.po"))}
    print(json.dumps(languages).replace("<", "\\u003c"))


if __name__ == "__main__":
    main()
