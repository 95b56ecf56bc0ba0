#!/usr/bin/env bash
# wayland.sh BUILD_FOLDER uses the window under a headless sway with two outputs, a laptop and a projector.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(cd "$1" && pwd)
# shellcheck source=third_party/packages.sh
source "$root/third_party/packages.sh"
# shellcheck source=tests/window/helpers.sh
source "$root/tests/window/helpers.sh"
install_packages "${wayland_packages[@]}"

# Debian 12's GLFW knows only X11. The same program runs with 3.4, which chooses Wayland by itself.
if [ -z "${VIEWLAB_GLFW_FOLDER:-}" ] && ldd "$build/viewlab" | grep libglfw >/dev/null; then
    install_packages "${wayland_source_packages[@]}"
    fetch_source glfw3 glfw-newer trixie
    cmake -S "$sources/glfw-newer" -B "$build/glfw-wayland" -G Ninja -DBUILD_SHARED_LIBS=ON -DGLFW_BUILD_X11=OFF \
        -DGLFW_BUILD_{DOCS,EXAMPLES,TESTS}=OFF >/dev/null
    cmake --build "$build/glfw-wayland" >/dev/null
fi
export LD_LIBRARY_PATH=${VIEWLAB_GLFW_FOLDER:-$build/glfw-wayland/src}

export XDG_RUNTIME_DIR=$folder/run
unset DISPLAY WAYLAND_DISPLAY SWAYSOCK
mkdir -m 700 "$XDG_RUNTIME_DIR"
cat >"$folder/sway.conf" <<END
xwayland disable
output HEADLESS-1 resolution 1366x768 position 0 0
output HEADLESS-2 resolution 1280x720 position 1366 0
END
as_user=()
if [ "$(id -u)" = 0 ]; then # sway does not run as root
    chmod 755 "$folder"
    chown nobody "$XDG_RUNTIME_DIR"
    as_user=(setpriv --reuid nobody --regid nogroup --clear-groups)
fi
WLR_BACKENDS=headless WLR_HEADLESS_OUTPUTS=2 WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 \
    "${as_user[@]}" sway --config "$folder/sway.conf" >"$folder/sway.log" 2>&1 &
eventually compgen -G "$XDG_RUNTIME_DIR/sway-ipc.*"
SWAYSOCK=$(echo "$XDG_RUNTIME_DIR"/sway-ipc.*)
export SWAYSOCK WAYLAND_DISPLAY=wayland-1
eventually swaymsg -t get_outputs
wtype -s 3600000 & # so that there is a keyboard between the keys too

# The window's output, whether it fills it, and its app_id.
state() {
    swaymsg -t get_tree | jq -r --argjson pid "$pid" \
        '.nodes[] | .name as $output | .. | select(.pid? == $pid) | "\($output) \(.fullscreen_mode) \(.app_id)"'
}
is() { [ "$(state)" = "$* viewlab" ]; }

# press KEY [WTYPE OPTIONS]. GLFW goes by a key's code, and wtype numbers keys as they come. So other keys are
# released first, until this one gets the code that it has on a real keyboard.
press() {
    local -A codes=([Escape]=1 [p]=25 [l]=38 [space]=57 [F5]=63)
    local others=() code
    for ((code = 1; code < codes[$1]; ++code)); do
        others+=(-p "U$((4000 + code))")
    done
    wtype -s 300 "${others[@]}" "${@:2}" -k "$1"
}

"$build/viewlab" &
pid=$!
eventually eval 'state | grep -q " viewlab$"'
echo "The window has its app_id."

for output in HEADLESS-2 HEADLESS-1; do
    swaymsg -q "[pid=$pid] move container to output $output; [pid=$pid] focus"
    eventually is $output 0
    press F5
    eventually eval 'state | grep -q " 1 "'
    is $output 1 || fail "F5 moved the window from $output to $(state)"
    press Escape
    eventually is $output 0
    echo "F5 fills $output when the window is there."
done

pastes_link() { timeout 10 wl-paste | grep -q '^#v2\.'; }
press l -M ctrl
eventually pastes_link
press p
press space # it goes on drawing
swaymsg -q "[pid=$pid] move container to workspace hidden"
sleep 1
pastes_link || fail "a paste from the hidden window hangs"
echo "A hidden window hands over what it copied."

kill -STOP "$pid"
timeout -s KILL 1 wl-paste | timeout 1 cat || true
kill -CONT "$pid"
kill -PIPE "$pid" # what the abandoned paste causes, if its pipe is closed by now
pastes_link || fail "it died when a program stopped reading the clipboard"
echo "It outlives a paste that is abandoned."
