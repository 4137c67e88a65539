# scilet codegen and scilet sim --native.
set -eu
export XDG_CACHE_HOME="$PWD/cache"

cat >make.sce <<'END'
scs_m = scicos_diagram();
scs_m.props.context = "speed = 1";
scs_m.props.tf = 1;
[scs_m, source] = scicos_add(scs_m, "CONST_m", "[1e-5; 1 / 3 + 2 * %i]");
[scs_m, wave] = scicos_add(scs_m, "GENSIN_f", ["1", "speed", "0"]);
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.05", "0"]);
for signal = [source, wave]
    [scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["10", "y" + string(signal), "0"], "../same");
    scs_m = scicos_trigger(scicos_connect(scs_m, signal, recorder), tick, recorder);
end
[scs_m, scope] = scicos_add(scs_m, "CEVENTSCOPE", [], "ticks");
scicos_write("plant.cosf", scicos_trigger(scs_m, tick, scope));
END
"$SCILET" make.sce

# The program writes the same files as the simulator.
"$SCILET" codegen plant.cosf -o code/deep --main --set speed=3 >written
[ "$(xargs <written)" = "code/deep/plant.h code/deep/plant.c code/deep/plant_main.c" ]
${CC:-cc} -std=c99 -Wall -Wextra -Werror code/deep/*.c -lm -o plant
./plant --csv generated/deep
"$SCILET" sim plant.cosf --set speed=3 --csv simulated >/dev/null
[ "$(ls simulated | wc -l)" -eq 4 ]
diff -r simulated generated/deep
./plant --realtime --tf 0.1 | grep -q '^2 steps, [0-2] overruns'

# A native run compiles once, whatever the values of the parameters.
"$SCILET" sim plant.cosf --native >/dev/null
CC=no-such-compiler "$SCILET" sim plant.cosf --native --set speed=3 --csv native >/dev/null 2>message
[ ! -s message ]
[ "$(ls cache/scilet | wc -l)" -eq 1 ]
diff -r simulated native

# With no compiler it says so, and runs as usual.
rm -r cache
CC=no-such-compiler SCILET_NATIVE=1 "$SCILET" sim plant.cosf --set speed=3 --csv usual >/dev/null 2>message
grep -q 'runs as usual.*no-such-compiler' message
diff -r simulated usual

# refused STATUS WORDS ARGUMENT...
refused() {
    expected_status=$1 words=$2 status=0
    shift 2
    "$SCILET" codegen "$@" >/dev/null 2>message || status=$?
    [ "$status" -eq "$expected_status" ] && grep -qF -- "$words" message || { cat message; exit 1; }
}
refused 2 'Give a folder with -o' plant.cosf
refused 2 'there is no option --fast' plant.cosf -o out --fast 1
refused 1 '--step must be a positive number' plant.cosf -o out --step 0
refused 1 'plant.cosf: There is no super block "Loop"' plant.cosf -o out --block Loop
refused 1 'Cannot make the folder' plant.cosf -o plant.cosf/out
