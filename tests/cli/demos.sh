# Every demo is listed and runs from any folder, leaving nothing there. tests/simulation/demos.sce checks their
# results.
set -eu
"$SCILET" -e 'demos()' >listing
mkdir empty
for script in "$ROOT"/demos/*.sce; do
    name=$(basename "$script" .sce)
    grep -q "^$name  *[A-Z].*\.$" listing
    env -C empty "$SCILET" -e "demos(\"$name\")" >output 2>errors
    [ -s output ]
    [ ! -s errors ]
    if grep WARNING output; then exit 1; fi
done
[ -z "$(ls empty)" ]

for diagram in "$ROOT"/demos/*.cosf; do
    "$SCILET" check "$diagram" >output
done
"$SCILET" -e 'mprintf("%s\n", basename(_demo_diagrams()(:, 1)) + ".cosf")' >offered
(cd "$ROOT/demos" && ls ./*.cosf | cut -c 3- | LC_ALL=C sort) | cmp - offered
"$SCILET" -e 'demos("none")' 2>&1 | grep -q 'there is no demo "none"'
