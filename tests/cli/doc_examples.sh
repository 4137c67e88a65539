# Every example in README.md and doc/ runs, every relative link leads somewhere, and the README lists every page.
# doc/testing.md gives the words that may follow an example's opening fence. ONLY=PATTERN picks pages by path.
set -eu
fixtures=$ROOT/tests/cli/fixtures
status=0

complain() {
    echo "$*"
    status=1
}

check_links() {
    awk -v show=links -f "$fixtures/read_links.awk" "$ROOT/$1" >links
    while read -r link; do
        file=${link%%#*}
        target=$ROOT/$(dirname "$1")/${file:-$(basename "$1")}
        if [ ! -e "$target" ]; then
            complain "$1: there is no file for the link $link"
        elif [ "$file" != "$link" ]; then
            echo "$target#${link#*#}" >>wanted_anchors
        fi
    done <links
}

check_anchors() {
    sed 's/#.*//' wanted_anchors | sort -u | while read -r target; do
        awk -v show=anchors -f "$fixtures/read_links.awk" "$target"
    done >anchors
    if grep -vxFf anchors wanted_anchors; then complain "No heading matches the links above."; fi
}

# A page runs in a folder of its own, as one script.
run_examples() (
    mkdir -p "pages/$1/examples" "pages/$1/build"
    cd "pages/$1"
    cp -R "$ROOT/demos" .
    ln -s "$SCILET" build/scilet
    awk -v page="$1" -f "$fixtures/write_doc_examples.awk" "$ROOT/$1" || exit 1
    [ -e examples/all.sce ] || exit 0
    "$SCILET" convert demos/pid_loop.cosf plant.zcos
    if ! PATH=$PWD/build:$PATH "$SCILET" examples/all.sce >examples/printed 2>&1; then
        tail -n 12 examples/printed
        exit 1
    fi
    [ -e examples/expected ] || exit 0
    sed 's/^ *//; s/ *$//' examples/printed >examples/trimmed
    if grep -vxFf examples/trimmed examples/expected; then
        echo "The page shows the lines above, but its examples print:"
        cat examples/printed
        exit 1
    fi
)

: >wanted_anchors
for page in $(cd "$ROOT" && printf '%s\n' README.md doc/*.md | grep -E "${ONLY:-.}"); do
    check_links "$page"
    run_examples "$page" || complain "$page: an example fails"
    [ "$page" = README.md ] || grep -qF "]($page)" "$ROOT/README.md" || complain "README.md does not list $page"
done
check_anchors
exit $status
