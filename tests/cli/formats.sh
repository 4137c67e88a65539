# Every fixture is the same ramp, whose display shows 4.5 at t = 1.5: in any format, however it was saved.
set -eu
fixtures=$ROOT/tests/formats/fixtures

check_ramp() {
    rm -rf out
    "$SCILET" sim "$1" --csv out > /dev/null
    awk -F, 'NR == 2 { ok = $1 == 1.5 && $2 > 4.4999 && $2 < 4.5001 } END { exit !ok }' out/result.csv ||
        { echo "wrong result from $1"; exit 1; }
}

for file in "$fixtures"/*; do
    check_ramp "$file"
    for format in cosf cos xcos zcos; do
        "$SCILET" convert "$file" copy.$format
        check_ramp copy.$format
    done
    "$SCILET" convert copy.cosf again.cosf
    cmp copy.cosf again.cosf
done

# The native format has not changed without a new version and fixture.
"$SCILET" convert "$fixtures/scilet-1.cosf" again.cosf
cmp "$fixtures/scilet-1.cosf" again.cosf

# The content decides, not the name.
cp "$fixtures/scilab-5.zcos" zipped.xcos
check_ramp zipped.xcos
cp "$fixtures/scilab-2026.ssd" SystemStructure.ssd
zip -q system.ssp SystemStructure.ssd
check_ramp system.ssp

mkdir "dossier été"
for name in scilab-5.xcos scilet-1.cosf; do
    saved="dossier été/MODEL 1.COSF"
    for encoding in UTF-16 UTF-16BE WINDOWS-1252; do
        sed 's/$/\r/' "$fixtures/$name" | iconv -f UTF-8 -t $encoding > "$saved"
        check_ramp "$saved"
        "$SCILET" convert "$saved" copy.cosf
        grep -q '°C' copy.cosf
    done
    { printf '\357\273\277'; tr '\n' '\r' < "$fixtures/$name"; } > "$saved"
    check_ramp "$saved"
    sed "s/ /$(printf '\302\240')/" "$fixtures/$name" > "$saved"
    check_ramp "$saved"
done
