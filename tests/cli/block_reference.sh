# The block reference is what the blocks' help and dialogs give today, and has every block.
set -eu
"$SCILET" "$ROOT/tools/block_reference.sce" >reference.md
if ! diff "$ROOT/doc/block-reference.md" reference.md; then
    echo "doc/block-reference.md is out of date: run \`make reference\`."
    exit 1
fi

"$SCILET" -e 'mprintf("%s\n", apropos("(job, block)"))' | sort >blocks
sed -n 's/^### //p' reference.md | sort | comm -23 blocks - >missing
[ -s blocks ] && [ ! -s missing ]
