#!/usr/bin/env bash
# Brings the template and the translations in assets/languages up to date with the source and the lessons.
# With --check it changes nothing, and fails if a message is not in the template or a translation is missing or stale.
set -euo pipefail
packaging=$(dirname "$0")
languages=$packaging/../../assets/languages
template=$languages/viewlab.pot
messages=$(python3 "$packaging/messages.py")

if [ "${1:-}" != --check ]; then
    printf '%s\n' "$messages" >"$template"
    for file in "$languages"/*.po; do
        msgmerge --quiet --update --backup=none --previous --no-wrap "$file" "$template"
        msgfmt --statistics --verbose --output-file=/dev/null "$file"
    done
    exit
fi

fail() {
    echo "$1 Run ./run languages, and translate what is new or fuzzy." >&2
    exit 1
}
diff -u "$template" <(printf '%s\n' "$messages") || fail "The template is out of date."
for file in "$languages"/*.po; do
    msgfmt --check --output-file=/dev/null "$file"
    msgcmp --no-fuzzy-matching "$file" "$template" || fail "$file lacks translations."
    msgcmp --no-fuzzy-matching --use-untranslated "$template" "$file" || fail "$file has messages that have gone."
done
echo "The template and the translations are up to date."
