# Damaged and hostile files are refused by name, nothing in them runs, and a failed save loses nothing.
set -eu
fixtures=$ROOT/tests/formats/fixtures

refused() {
    status=0
    "$SCILET" convert "$1" out.cosf 2> message || status=$?
    [ $status = 1 ] && grep -q "$1" message && grep -q "$2" message && [ ! -e out.cosf ] ||
        { echo "$1: status $status, expected \"$2\":"; cat message; exit 1; }
}

for name in scilet-1.cosf scilet-1.cos scilet-1.xcos scilet-1.zcos scilab-5.zcos scilab-2026.ssd; do
    size=$(wc -c < "$fixtures/$name")
    for kept in $((size / 7)) $((size / 2)) $((size - 9)); do
        head -c $kept "$fixtures/$name" > "cut-$name"
        refused "cut-$name" "cut short"
    done
    # Corruption may leave a valid file, so only a crash is wrong.
    for at in $((size / 9)) $((size / 3)) $((size / 2)); do
        cp "$fixtures/$name" corrupted
        printf '\377\377\377\177' | dd of=corrupted bs=1 seek=$at conv=notrunc 2> /dev/null
        "$SCILET" convert corrupted any.cosf 2> /dev/null || [ $? = 1 ]
    done
done

: > empty.zcos
refused empty.zcos "not a diagram"
echo "<html/>" > page.xcos
refused page.xcos "not a diagram"
sed 's/scilet 1/scilet 99/' "$fixtures/scilet-1.cosf" > future.cosf
refused future.cosf "later Scilet"

# Trust.
printf 'scs_m = scicos_diagram()\nmputl("", "ran")\n' > statement.cosf
refused statement.cosf "line 2"
echo 'scs_m = scicos_diagram(version = mputl("", "ran"))' > call.cosf
refused call.cosf "it calls mputl"
echo 'scs_m = scicos_diagram(props = scicos_params(context = "mputl(""x"", ""ran"")"))' > context.cosf
for format in cosf cos xcos zcos; do
    "$SCILET" convert context.cosf converted.$format
done
[ ! -e ran ]
echo secret > secret
echo '<!DOCTYPE d [<!ENTITY e SYSTEM "secret">]><XcosDiagram>&e;</XcosDiagram>' > entity.xcos
refused entity.xcos "entities"

# Limits.
awk 'BEGIN { print "<XcosDiagram>"; for (i = 0; i < 2000; i++) printf "<a>" }' > deep.xcos
refused deep.xcos "limit"
awk 'BEGIN { print "scs_m = list(1)"; for (i = 0; i < 60; i++) print "scs_m = list(scs_m, scs_m)" }' > doubling.cosf
refused doubling.cosf "limit"
echo 'scs_m = zeros(100000, 100000)' > zeros.cosf
refused zeros.cosf "limit"
truncate -s 200M content.xml
refused content.xml "128 MB"
zip -q -1 bomb.zcos content.xml
refused bomb.zcos "128 MB"

# A limit on the size of files stops a save half-way: with a kill, or as a full disk does when that is ignored.
for format in cosf cos xcos zcos; do
    cp "$fixtures/scilab-5.xcos" precious.$format
    if (ulimit -c 0; ulimit -f 1; exec "$SCILET" convert "$fixtures/scilet-1.cosf" precious.$format) 2> /dev/null; then
        exit 1
    fi
    cmp "$fixtures/scilab-5.xcos" precious.$format
    if (trap '' XFSZ; ulimit -f 1; exec "$SCILET" convert "$fixtures/scilet-1.cosf" precious.$format) 2> message; then
        exit 1
    fi
    grep -q "precious.$format" message
    cmp "$fixtures/scilab-5.xcos" precious.$format
done
