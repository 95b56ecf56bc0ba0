"""Writes gettext's template to standard output: every message of the source, and the words of the lessons.

    messages.py                 all that viewlab has
    messages.py LESSON.toml...  only the words of these lessons
"""

import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
KEYWORDS = ["tr", "phrase", "trIn:1c,2", "phraseIn:1c,2", "trCount:1,2"]
# The keys of a lesson that hold words. lesson/step_words.cpp looks them up.
WORD_KEYS = {"title", "about", "text", "lines", "caption", "label", "question", "options", "why", "explain", "ask",
             "hint", "done"}
HEADER = r'''# viewlab's messages. docs/languages.md says how to translate them.
msgid ""
msgstr ""
"Project-Id-Version: viewlab\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

'''


def source_messages() -> str:
    sources = sorted(path.relative_to(ROOT).as_posix() for pattern in ("*.[ch]pp", "*.js")
                     for path in ROOT.glob(f"app/**/{pattern}"))
    template = subprocess.run(
        ["xgettext", "--from-code=UTF-8", "--add-comments=Translators:", "--add-location=file",
         "--no-wrap", "--keyword", *(f"--keyword={keyword}" for keyword in KEYWORDS), "--output=-", *sources],
        cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    # Its header has the time of day. And no message is for printf, though "5% of" looks so.
    return template.split("\n\n", 1)[1].replace("#, c-format\n", "").replace("#, javascript-format\n", "")


def words_in(value: object, key: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for inner_key, inner in value.items():
            yield from words_in(inner, inner_key)
    elif isinstance(value, list):
        for inner in value:
            yield from words_in(inner, key)
    elif isinstance(value, str) and key in WORD_KEYS and has_words(value):
        yield key, without_layout(value)


def without_layout(text: str) -> str:
    """So that wrapping a lesson's lines anew outdates no translation."""
    return "\n\n".join(paragraph.replace("\n", " ") for paragraph in text.strip().split("\n\n"))


def has_words(markup: str) -> bool:
    """A bare formula or number is the same in every language."""
    prose = "".join(markup.replace("$$", "$").split("$")[::2])
    return any(letter.isalpha() for letter in prose) or any(mark in markup for mark in ("\\text{", '"'))


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\t", "\\t") + '"'


def lesson_messages(path: Path) -> str:
    lesson = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    places: dict[str, str] = {}
    for number, table in enumerate([{**lesson, "step": []}, *lesson.get("step", [])]):
        for key, text in words_in(table):
            places.setdefault(text, f"step {number}, {key}" if number else key)
    context = quoted("lesson: " + lesson.get("title", ""))
    return "".join(f'\n#. {place}\n#: {path.name}\nmsgctxt {context}\nmsgid {quoted(text)}\nmsgstr ""\n'
                   for text, place in places.items())


def main(lessons: list[Path]) -> None:
    own = "" if lessons else source_messages()
    words = "".join(lesson_messages(path) for path in lessons or sorted(ROOT.glob("assets/lessons/*.toml")))
    sys.stdout.buffer.write((HEADER + own + words).encode())


if __name__ == "__main__":
    main([Path(argument) for argument in sys.argv[1:]])
