# scilet sim: options, CSV files, and faults.
set -eu

cat >make.sce <<'END'
scs_m = scicos_diagram();
scs_m.props.context = ["speed = 1"; "twice = 2 * speed"];
[scs_m, source] = scicos_add(scs_m, "CONST_m", "[twice; 1 / 3]");
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.25", "0"]);
for label = ["../up", "same", "same"]
    [scs_m, scope] = scicos_add(scs_m, "CSCOPE");
    scs_m.objs(scope).graphics.id = label;
    scs_m = scicos_trigger(scicos_connect(scs_m, source, scope), tick, scope);
end
[scs_m, scope] = scicos_add(scs_m, "CEVENTSCOPE", [], "ticks");
scs_m = scicos_trigger(scs_m, tick, scope);
[scs_m, source] = scicos_add(scs_m, "CONST_m", "[1 + 2 * %i; 3]");
[scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["10", "pair", "0"], "z");
scs_m = scicos_trigger(scicos_connect(scs_m, source, recorder), tick, recorder);
scicos_write("plant.zcos", scs_m);
scs_m.props.tf = 1e300;
scs_m.props.tol(5) = 1000;
scicos_write("endless.cosf", scs_m);
END
"$SCILET" make.sce

"$SCILET" sim plant.zcos --tf 0.6 --set speed=2.5 --csv out/deep >summary
grep -q '^ticks: 3 rows' summary
grep -q '^z: 3 rows of pair,' summary
[ "$(ls out)" = deep ]
[ "$(ls out/deep | wc -l)" -eq 6 ]
[ "$(tail -qn 1 out/deep/z.csv out/deep/z.imag.csv | xargs)" = "0.5,1,3 0.5,2,0" ]
printf 't,u1_1,u1_2\n0,5,0.33333333333333331\n0.25,5,0.33333333333333331\n0.5,5,0.33333333333333331\n' >expected
cmp expected out/deep/__.up.csv
printf 't,nevprt\n0,1\n0.25,1\n0.5,1\n' | cmp - out/deep/ticks.csv

# refused STATUS WORDS ARGUMENT...
refused() {
    expected_status=$1 words=$2 status=0
    shift 2
    "$SCILET" sim "$@" >/dev/null 2>message || status=$?
    [ "$status" -eq "$expected_status" ] && grep -qF -- "$words" message || { cat message; exit 1; }
}
refused 2 'which diagram'
refused 2 'no option --fast' plant.zcos --fast
refused 1 'make.sce' make.sce
refused 1 'sped' plant.zcos --set sped=1
refused 1 'Did you mean speed?' plant.zcos --set Speed=1
refused 1 '--set speed: Undefined variable: k' plant.zcos --set speed=k
refused 1 '--tf must be' plant.zcos --tf -1
refused 1 'Cannot make the folder' plant.zcos --csv summary/out
mkdir -p blocked/ticks.csv
refused 1 'cannot write blocked/ticks.csv' plant.zcos --tf 1 --csv blocked

# Ctrl-C stops a simulation, and its sinks are closed in good order.
status=0
timeout --preserve-status -s INT 1 "$SCILET" sim endless.cosf >summary 2>message || status=$?
[ "$status" -eq 130 ]
grep -q '^ticks: [0-9]* rows' summary
