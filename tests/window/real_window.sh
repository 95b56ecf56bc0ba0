#!/usr/bin/env bash
# Uses the real window with xdotool. Run it on a display of its own: xvfb-run real_window.sh BUILD_FOLDER
set -euo pipefail
viewlab=$1/viewlab
folder=$(mktemp -d)
export XDG_CONFIG_HOME=$folder/settings
pid=
trap 'kill -9 $pid 2>/dev/null; rm -rf "$folder"' EXIT

fail() { echo "FAILED: $*"; exit 1; }

eventually() {
    for _ in $(seq 300); do
        "$@" >/dev/null 2>&1 && return
        sleep 0.1
    done
    fail "$*"
}

start() {
    "$viewlab" "$@" &
    pid=$!
    eventually xdotool search --onlyvisible --pid $pid
    window=$(xdotool search --onlyvisible --pid $pid)
    xdotool windowfocus --sync "$window"
}

point_at() {
    local place
    place=$(jq -r --arg name "$1" '.[$name] | "\(.[0] + .[2] / 2 | floor) \(.[1] + .[3] / 2 | floor)"' "$folder/places.json")
    xdotool mousemove --window "$window" "${place% *}" "${place#* }"
}

ticks() { awk '{print $14 + $15}' "/proc/$pid/stat"; }
wakings() { awk '/^voluntary/ {print $2}' "/proc/$pid/status"; }
has_come_to_rest() {
    local before
    before=$(wakings)
    sleep 1
    [ "$(wakings)" = "$before" ]
}

"$1/control_places" >"$folder/places.json"
echo "version = 1" >"$folder/scene.toml"
start "$folder/scene.toml"

echo "Keys, a drag and typing reach the saved file."
xdotool key p
point_at eye.x
eventually has_come_to_rest
kill -STOP $pid # as in a slow frame: the press is read when the pointer is already elsewhere
xdotool mousedown 1 mousemove_relative 25 0 mousemove_relative 25 0 mouseup 1
point_at far
kill -CONT $pid
xdotool click 1 type -- -12
xdotool key Return ctrl+s
eventually grep -q 'far = 12' "$folder/scene.toml"
grep -q 'kind = "orthographic"' "$folder/scene.toml" || fail "P did not switch the projection"
grep -q 'eye = \[3, 2.5, 6\]' "$folder/scene.toml" || fail "the drag did not move the eye"

echo "An idle window does not wake, and so draws no frames."
xdotool key Escape
eventually has_come_to_rest
read -r ticks_before wakings_before <<<"$(ticks) $(wakings)"
sleep 3
[ "$(wakings)" = "$wakings_before" ] || fail "it woke while idle"
[ $(($(ticks) - ticks_before)) -lt 3 ] || fail "it used 1% of a core or more"

echo "Unsaved work survives a kill."
point_at far
xdotool click 1 type -- -17
xdotool key Return
eventually grep -rq 'far = 17' "$XDG_CONFIG_HOME"
kill -9 $pid
wait $pid 2>/dev/null || true
"$1/control_places" --unsaved-work >"$folder/places.json"
start
point_at notice/Restore
xdotool click 1
eventually has_come_to_rest
xdotool key ctrl+s ctrl+a type "$folder/restored"
xdotool key Return
eventually grep -q 'far = 17' "$folder/restored.toml"
