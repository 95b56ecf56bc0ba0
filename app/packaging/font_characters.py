"""Lists the characters that the embedded Chinese fonts are to hold: font_characters.py REGULAR BOLD [FILE.po...]

A list that would not change is not written, so that its font is not cut again.
"""

from __future__ import annotations

import sys
from pathlib import Path

from po_reader import entries

# The Latin fonts have these too, but narrower than Chinese sets them. style/typefaces.cpp chooses.
WIDE_PUNCTUATION = set("“”…")
# GB 2312 is a table of 94 by 94. Row 1 has punctuation and symbols, and row 3 the full-width forms of ASCII. Rows 16
# to 55 are level 1, the 3,755 characters in common use.
GB_2312_ROWS = [1, 3, *range(16, 56)]


def common_characters() -> set[str]:
    codes = (bytes([0xA0 + row, 0xA0 + cell]) for row in GB_2312_ROWS for cell in range(1, 95))
    return {letter for code in codes for letter in code.decode("gb2312", "ignore")}


def translated_characters(paths: list[Path]) -> set[str]:
    texts = (text for path in paths for entry in entries(path) for key, text in entry.items() if "msgstr" in key)
    return {letter for text in texts for letter in text if not letter.isascii()}


def write_if_changed(path: Path, characters: set[str]) -> None:
    listed = "".join(sorted(characters)).encode()
    if not path.exists() or path.read_bytes() != listed:
        path.write_bytes(listed)


def main(regular: Path, bold: Path, *translations: Path) -> None:
    translated = translated_characters(list(translations)) | WIDE_PUNCTUATION
    write_if_changed(regular, translated | common_characters())
    write_if_changed(bold, translated)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
