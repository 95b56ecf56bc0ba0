#!/usr/bin/env bash
# Unpacks the Debian package, and installs with CMake, into folders of their own, and uses each from elsewhere.
# Needs a display.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"

package=$(echo "$root"/dist/viewlab_*.deb)
dpkg-deb --field "$package" Depends | grep -q libglfw3
apt-get install --simulate "$package" >/dev/null
dpkg-deb --extract "$package" deb
cmake --install "$root/build" --prefix "$folder/cmake/usr" >/dev/null
grep -q '== fonts-noto-cjk ==' deb/usr/share/doc/viewlab/copyright

# A system whose only font is damaged
mkdir fonts
head -c 3000000 /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc >fonts/cut-short.ttc
echo "<fontconfig><dir>$folder/fonts</dir><cachedir>$folder/cache</cachedir></fontconfig>" >fonts.conf
echo '// 投影矩阵 행렬 行列の積' >comment.cpp
FONTCONFIG_FILE=$folder/fonts.conf deb/usr/bin/viewlab render comment.cpp --view window -o window.png

for prefix in deb/usr cmake/usr; do
    desktop-file-validate $prefix/share/applications/viewlab.desktop
    ls $prefix/share/icons/hicolor/scalable/apps/viewlab.svg $prefix/share/man/man1/viewlab.1* >/dev/null
    [ "$($prefix/bin/viewlab lessons | wc -l)" = 15 ]
    strace -f -e trace=file -o files.log $prefix/bin/viewlab render --lesson depth --view window -o window.png
    if grep -F "$root" files.log; then
        echo "it reached into the checkout"
        exit 1
    fi
    echo "works from $prefix"
done
