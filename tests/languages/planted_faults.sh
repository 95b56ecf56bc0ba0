#!/usr/bin/env bash
# Plants each fault that the checks of the translations are there to find, in a copy, and expects them to name it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
po=assets/languages/zh-CN.po

# is_found FAULT MESSAGE CHECK FILE SED_SCRIPT
is_found() {
    cp -r "$root"/{app,assets} .
    sed -i "$5" "$4"
    if eval "$3" >output.txt 2>&1 || ! grep -q "$2" output.txt; then
        cat output.txt
        echo "FAILED: $1 is not reported as \"$2\""
        exit 1
    fi
    echo "found: $1"
}

check="app/packaging/languages.sh --check"
update=app/packaging/languages.sh
reword='s/phrase("Explore")/phrase("Explore more")/'

is_found "a reworded message" "template is out of date" "$check" app/ui/top_bar.cpp "$reword"
is_found "its fuzzy translation" "lacks translations" "$update && $check" app/ui/top_bar.cpp "$reword"
is_found "a reworded lesson" "template is out of date" "$check" "$(cd "$root" && echo assets/lessons/01-*.toml)" \
    's/^about = "/&Now: /'
is_found "an empty translation" "lacks translations" "$check" $po '/^msgid "Explore"$/{n;s/.*/msgstr ""/}'
is_found "a message that has gone" "messages that have gone" "$check" $po '/^msgid "Explore"$/i msgid "Gone"\nmsgstr "无"\n'
is_found "prose that is not marked" "not translated" "python3 '$root/tests/languages/unmarked_text.py' app/ui" \
    app/ui/top_bar.cpp 's/phrase("Explore")/"Explore the scene"/'
