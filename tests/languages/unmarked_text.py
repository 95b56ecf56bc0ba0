"""Finds prose in the source that no translator would see, such as a message that no test brings to the screen.

    unmarked_text.py [--words N] [FILE or FOLDER]...

Prose that is not for the user is marked `// untranslated: why`, at the end of a line of it or on the line above. For a
table, `// untranslated from here: why` and `// translated again` enclose it.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

LITERAL = r'(?:R"(?P<fence>\w*)\(.*?\)(?P=fence)"|"(?:\\.|[^"\\\n])*")'
TOKEN = re.compile(rf"//[^\n]*|/\*.*?\*/|#include[^\n]*|(?<=\d)'|'(?:\\.|[^'\\])+'|(?P<text>(?:{LITERAL}\s*)+)"
                   r"|(?P<call>\w*)[({]|(?P<close>[)}])|(?P<comma>,)", re.DOTALL)
# How many of a call's first arguments are seen by xgettext, or by programmers only.
EXEMPT = {"tr": 1, "phrase": 1, "trIn": 2, "phraseIn": 2, "trCount": 2, "logic_error": 1, "static_assert": 2,
          "assert": 1}


def is_prose(literal: str, least_words: int) -> bool:
    text = re.sub(r"\$[^$]*\$|\\\\\w+|\\.|\{[^{}]*\}", " ", literal.removeprefix("R"))
    words = re.findall(r"(?<![\w/.-])[A-Za-z][a-z]+(?![\w/(])", text)
    return len(words) >= least_words and (least_words == 1 or " " in literal.strip())


def unmarked_literals(source: str) -> Iterator[re.Match[str]]:
    calls: list[int] = []  # for each open bracket, how many exempt arguments are still to come
    for token in TOKEN.finditer(source):
        if token["call"] is not None:
            calls.append(EXEMPT.get(token["call"], 0))
        elif token["close"] and calls:
            calls.pop()
        elif token["comma"] and calls:
            calls[-1] -= 1
        elif token["text"] and not (calls and calls[-1] > 0):
            yield token


def findings(path: Path, least_words: int) -> Iterator[str]:
    source = path.read_text(encoding="utf-8")
    lines = source.split("\n")
    for token in unmarked_literals(source):
        literal = token["text"].strip()
        before = source[:token.start()]
        first = before.count("\n")
        near = lines[max(first - 1, 0):first + literal.count("\n") + 1]
        in_table = before.rfind("// untranslated from here:") > before.rfind("// translated again")
        if is_prose(literal, least_words) and not in_table and not any("// untranslated:" in line for line in near):
            yield f"{path}:{first + 1}: not translated: {' '.join(literal.split())[:100]}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, default=3, help="shorter texts are mostly names of keys and controls")
    parser.add_argument("places", nargs="*", type=Path, default=[Path("app")])
    arguments = parser.parse_args()
    files = [file for place in arguments.places for file in ([place] if place.is_file() else place.rglob("*.[ch]pp"))]
    found = [finding for file in sorted(files) for finding in findings(file, arguments.words)]
    print("\n".join(found) or "All prose in the source is marked for translation.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
