#!/usr/bin/env bash
# fuzz.sh BUILD_FOLDER SECONDS [READER...]. An input that breaks a reader is left in tests/fuzz/inputs, where the
# ordinary tests replay it.
set -euo pipefail
inputs=$(dirname "$0")/inputs
build=$1 seconds=$2
shift 2
[ $# -gt 0 ] || set -- matrix code evaluator sequence link scene lesson po obj gltf ply stl
for reader in "$@"; do
    mkdir -p "$build/corpus/$reader"
    [ "$reader" != evaluator ] || cp "$inputs"/code/good* "$build/corpus/$reader"
    VIEWLAB_READER=$reader "$build/fuzzer" -max_total_time="$seconds" -timeout=10 -max_len=4096 \
        -artifact_prefix="$inputs/$reader/" "$build/corpus/$reader" "$inputs/$reader" 2>&1 | tail -n 40 |
        grep -Ev '^(#[0-9]+\s+(NEW|REDUCE)|"|######)'
done
