# Coursework scripts print what Scilab 6.1.1 prints. Each NAME.out is the output of
# `scilab-cli -nb -quit -f NAME.sce`, less the terminal codes of clc. The scripts are careless on purpose.
status=0
for script in "$ROOT"/tests/cli/fixtures/textbook/*.sce; do
    "$SCILET" "$script" </dev/null >printed 2>&1
    if ! diff -u "${script%.sce}.out" printed; then
        status=1
    fi
done
exit $status
