#!/usr/bin/env bash
# make_page.sh BUILD_FOLDER writes the whole program as one web page. It reads the licence texts from standard input.
set -euo pipefail
page=$(dirname "$0")/../platform/browser

cat "$page/page.html"
# These come first, so that the page speaks the user's language while the rest is still loading.
echo '<script type="application/json" id="translations">'
python3 -B "$(dirname "$0")/page_texts.py"
echo '</script><script>'
cat "$page/texts.js"
echo '</script><script type="text/plain" id="licences">'
sed 's/</(/g; s/>/)/g'
echo '</script><script type="text/plain" id="program">'
gzip -9n <"$1/viewlab.wasm" | base64 -w0
echo '</script><script>'
cat "$1/viewlab.js"
echo '</script><script>'
cat "$page"/{input,typing,glyphs,database,run_lock,paths,given_files,file_store,migration,tab_folders,tab,host,start}.js
echo '</script></body></html>'
