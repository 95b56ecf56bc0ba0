#!/usr/bin/env bash
# Compiles the exported LaTeX in a standard article at each size, and fails on an error or an overfull box.
# Usage: latex.sh PATH_TO_VIEWLAB [FOLDER_TO_KEEP_THE_PDFS_IN]. Needs pdflatex (texlive-latex-base).
set -euo pipefail
viewlab=$(realpath "$1")
if [ $# -gt 1 ]; then
    folder=$2
    mkdir -p "$folder"
else
    folder=$(mktemp -d)
    trap 'rm -rf "$folder"' EXIT
fi
cd "$folder"

# shellcheck disable=SC2016 # the dollars are for LaTeX
names=(
    'a_b & 50% #1 $x$ {y}'
    '\input{x} ~^<|>"'
    'a--b !` café Größe'
    '房子 дом 🏠'
    'WWWWWWWWWWWWWWWWWWWWWW'
    'Assembly_Left_Front_Wheel_Hub_Bearing_Outer_Race_LOD0_primitive_0001_WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW'
    'a long name with spaces, which is far more than a subscript or even a whole line of an article can hold'
)
{
    printf '[[object]]\nname = "parent"\nrotate = [10, 20, 30]\ntranslate = [-123456.7, -1.2345e-7, 3]\n'
    printf '[[object]]\nname = "tiny"\nrotate = [-131, 47, 173]\nscale = -1.2345e-11\ntranslate = [-1.2345e-11, 0, -9.8765e12]\n'
    for name in child "${names[@]}"; do
        printf "[[object]]\nname = '%s'\nparent = 'parent'\nrotate = [-31, 47, 73]\nscale = [1.1, -2.3, 0.7]\n" "$name"
    done
} >scene.toml

export_latex() {
    printf '\n%% viewlab %s\nSome text.\n' "$*"
    "$viewlab" "$@" --format latex
}

in_every_form() {
    for symbols in "" --symbols; do
        export_latex matrices "$@" $symbols
        export_latex matrices "$@" $symbols --factors
        export_latex matrices "$@" $symbols --only product
        export_latex trace "$@" $symbols --point=-1.23456,-0.000012345,-98765.4
    done
}

{
    in_every_form
    for object in child tiny; do
        in_every_form scene.toml --object $object
    done
    for name in "${names[@]}"; do
        export_latex trace scene.toml --object "$name" --point=1,2,3
    done
    export_latex matrices scene.toml --object child --only product --factors --symbols
    export_latex matrices --only M_camera --symbols
    for convention in textbook opengl webgpu vulkan direct3d; do
        for projection in perspective orthographic oblique; do
            camera=(--convention "$convention" --projection "$projection")
            in_every_form "${camera[@]}" --eye=-4.321,3.21,-5.678 --frustum=-0.91,1.53,-0.77,1.19
            in_every_form "${camera[@]}" --reversed-z --eye=-1.2345e8,-2.3456e-7,3.4567e9 --gaze=1e-5,2e-6,-1 \
                --frustum=-1.1e-5,3.7e-6,-2.3e-7,7.1e-6 --near=1.3e-4 --far=7.7e9 --viewport=16383x9001 \
                --origin top-left --pixel-centres integer
        done
    done
} >exported.tex

if grep -E '\\(sin|cos) *\\(alpha|beta|gamma|varphi) *[a-z]' exported.tex; then
    echo "a factor follows a function, and reads as part of its argument"
    exit 1
fi

for size in 10 11 12; do
    printf '\\documentclass[%spt]{article}\\usepackage{amsmath}\\begin{document}\\input{exported}\\end{document}\n' \
        $size >at$size.tex
    if ! pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape at$size.tex &>/dev/null; then
        tail -n 30 at$size.log
        exit 1
    fi
    if grep -E '^(Overfull|Missing character)' at$size.log; then
        echo "at $size pt, the lines above do not fit"
        exit 1
    fi
done

# A worksheet is a whole document. Two seeds of each kind, with and without its solutions.
seed=0
for convention in textbook opengl vulkan direct3d unity opencv bevy unreal; do
    "$viewlab" exercises --convention $convention --seed $((seed += 2)) --count 18 --format latex >$convention.tex
done
sed 's/^.solutionstrue/\\solutionsfalse/' textbook.tex >students.tex
"$viewlab" exercises --language zh-CN --count 18 --format latex >chinese.tex
for sheet in textbook opengl vulkan direct3d unity opencv bevy unreal students chinese; do
    if ! pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape $sheet.tex &>/dev/null; then
        tail -n 30 $sheet.log
        exit 1
    fi
    if grep -E '^(Overfull|Missing character)' $sheet.log; then
        echo "in the worksheet $sheet.tex, the lines above do not fit"
        exit 1
    fi
done
echo "the worksheets compile, and fit the page"
echo "$(grep -c '^% viewlab' exported.tex) exports compile, and fit the line at 10, 11 and 12 pt"
