#!/usr/bin/env bash
# Compares dist/viewlab-windows.zip, under Wine, with the native build. Needs a display.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$root/build
# shellcheck source=tests/window/helpers.sh
source "$root/tests/window/helpers.sh"
export WINEPREFIX=$folder/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml=" LC_ALL=C.UTF-8
trap 'wineserver -k || true; wineserver -w || true; rm -rf "$folder"' EXIT
cd "$folder"
unzip -q "$root/dist/viewlab-windows.zip"

# Wine's own start is not under test, so it gets a second try. Its errors are shown only if it fails.
make_prefix() {
    WINEDEBUG=-all,err+all wineboot --init >wineboot.log 2>&1 && return
    cat wineboot.log
    df -h "$folder"
    wineserver -k || true
    wineserver -w || true
    rm -rf "$WINEPREFIX"
    return 1
}
make_prefix || make_prefix || fail "Wine could not make its prefix, which takes 700 MB"
native=$build/viewlab

# Twelve decimals: the two C libraries' sines differ in the last place.
rounded() { jq -S 'walk(if type == "number" then (. * 1e12 | round) + 0 else . end)'; }

agree() {
    local ours=0 theirs=0
    "$native" "$@" --format json <matrix.txt >native.json || ours=$?
    wine viewlab.exe "$@" --format json <matrix.txt >windows.json || theirs=$?
    [ $ours = $theirs ] || fail "$* exits with $theirs, and natively with $ours"
    [ -s native.json ] || fail "$* prints nothing"
    diff <(rounded <native.json) <(rounded <windows.json)
    echo "agrees: $*"
}

mkdir "場景 é"
printf 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n' >"場景 é/模型.obj"
printf '2.0833 0 0 0\r\n0 2.7778 0 0\r\n0 0 -1.6667 6.6667\r\n0 0 1 0\r\n' | iconv -t UTF-16 >matrix.txt
agree matrices --convention direct3d --fovy 45 --aspect 16/9
agree matrices "場景 é/模型.obj"
agree check --matrix -
agree trace --point 1,1,0
printf 'float f(float x) { return 1 + (2 * (3 + f(x))); }\r\nfloat m[16] = {f(1)};\r\n' >matrix.txt # needs a deep stack
agree explain --code -

for view in camera window; do
    "$native" render --view $view -o native.png
    wine viewlab.exe render --view $view -o "場景 é/圖.png"
    differing=$(compare -metric AE -fuzz 10% native.png "場景 é/圖.png" null: 2>&1 || true)
    [ "${differing%% *}" -lt 300 ]
    echo "agrees: render --view $view, but for $differing pixels"
done

# The Chinese comes from the exe's own font, and the Korean from Wine's DirectWrite.
printf '// 投影矩阵 “행렬”\nglm::mat4 p = glm::perspective(1.0f, 1.5f, 1.0f, 10.0f);\n' >chinese.cpp
"$native" render --language zh-CN chinese.cpp --view window -o native.png
wine viewlab.exe render --language zh-CN chinese.cpp --view window -o chinese.png
differing=$(compare -metric AE -fuzz 10% native.png chinese.png null: 2>&1 || true)
[ "${differing%% *}" -lt 500 ] || fail "the Chinese window differs in $differing pixels"
echo "agrees: the Chinese window, but for $differing pixels"

# start_exe TITLE ARGUMENTS...
start_exe() {
    wine viewlab.exe "${@:2}" &
    eventually xdotool search --onlyvisible --name "$1"
    sleep 2
    xdotool search --onlyvisible --name "$1" windowfocus --sync
    sleep 1
}

stop() {
    wineserver -k
    wait
}

x86_64-w64-mingw32-gcc-posix -Wall -Wextra -Werror "$root/tests/shipping/topmost.c" -o topmost.exe
stands() { [ "$(wine topmost.exe)" = "$*" ]; }
start_exe "Depth - viewlab" --lesson depth
eventually stands framed ordinary
xdotool key F5
eventually stands full ordinary
echo "the window opens, and presents without covering other programs"
stop

share=$WINEPREFIX/dosdevices/unc/server/home
mkdir -p "$share/week 3"
cp "場景 é/模型.obj" "$share/a.obj"
printf '# mine\r\n[[object]]\r\nmesh = "../a.obj"\r\n' >"$share/week 3/scene.toml"
start_exe "scene.toml" '\\server\home\week 3\scene.toml'
xdotool key p ctrl+s
eventually grep -q orthographic "$share/week 3/scene.toml"
grep -q '^mesh = "../a.obj"' "$share/week 3/scene.toml"
stop

start_exe "viewlab" '\\server\home\a.obj'
xdotool key ctrl+s
eventually xdotool search --onlyvisible --name "Save the scene"
sleep 2
xdotool search --onlyvisible --name "Save the scene" windowfocus --sync
xdotool type 'C:\local.toml'
xdotool key Return
eventually grep -q '^mesh = "//server/home/a.obj"' "$WINEPREFIX/drive_c/local.toml"
stop
wine viewlab.exe matrices 'C:\local.toml' >/dev/null
echo "scenes are saved on a network share, and find a model that is on one"
