# shellcheck shell=bash
# What the tests of real windows share. Whoever sources this sets $build, and gets $folder with settings of its own.
folder=$(mktemp -d)
export XDG_CONFIG_HOME=$folder/settings
pid=
trap '{ jobs -p | xargs -r kill -9 || true; wait; } 2>/dev/null; rm -rf "$folder"' EXIT
# Many checks print nothing when they fail.
set -o errtrace
trap 'echo "FAILED with status $? at ${BASH_SOURCE[0]}:$LINENO: $BASH_COMMAND" >&2' ERR

fail() { echo "FAILED: $*"; exit 1; }

eventually() {
    for _ in $(seq 600); do
        "$@" >/dev/null 2>&1 && return
        sleep 0.1
    done
    fail "$*"
}

# Sets $pid.
start() {
    "${build:?}/viewlab" "$@" &
    turn_to $!
}

turn_to() {
    pid=$1
    eventually xdotool search --onlyvisible --pid "$pid"
    window=$(xdotool search --onlyvisible --pid "$pid")
    xdotool windowraise "$window" windowfocus --sync "$window"
}

kill_window() {
    kill -9 "$1"
    wait "$1" 2>/dev/null || true
}

# Takes the arguments of control_places.
learn_places() { "$build/control_places" "$@" >"$folder/places.json"; }

point_at() {
    local place
    place=$(jq -er --arg name "$1" '.[$name] | "\(.[0] + .[2] / 2 | floor) \(.[1] + .[3] / 2 | floor)"' "$folder/places.json")
    xdotool mousemove --window "$window" "${place% *}" "${place#* }"
}

click() {
    point_at "$1"
    xdotool click 1
}

enter() {
    click "$1"
    xdotool type -- "$2"
    xdotool key Return
}

ticks() { awk '{print $14 + $15}' "/proc/$pid/stat"; }
# Each frame is announced to the X server, so it counts here.
bytes_written() { awk '/^wchar/ {print $2}' "/proc/$pid/io"; }

has_come_to_rest() {
    local bytes_before ticks_before
    bytes_before=$(bytes_written) ticks_before=$(ticks)
    sleep 1
    [ "$(bytes_written)" = "$bytes_before" ] && [ $(($(ticks) - ticks_before)) -lt 2 ]
}
