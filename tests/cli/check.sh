# scilet check lists every fault in one pass, and --solve-loops solves a loop that is otherwise refused.
set -eu

cat > make.sce <<'SCRIPT'
exec(getenv("ROOT") + "/tests/compiler/fixtures/builder.sci", -1);

// y = 6 - k y
function save_loop(path)
    adder = add("BIGSOM_f", "[1; -1]", "Sum");
    gain = add("GAINBLK", "k", "Kp");
    scope = add("CSCOPE", [], "Scope");
    wire(add("CONST_m", "6"), adder);
    wire(adder, gain);
    wire(gain, [adder, 2]);
    wire(adder, scope);
    trigger(add("CLOCK_c", ["1"; "0"]), scope);
    scs_m = finish();
    scs_m.props.context = "k = 2";
    scicos_write(path, scs_m);
endfunction

save_loop("loop.xcos");

wire(add("CONST_m", "2 * missing", "Level"), add("CSCOPE", [], "Idle"));
wire(add("CONST_m", "[1; 2]", "Pair"), add("CLR", [], "Filter"));
add("GAINBLK", [], "Loose");
add("FROMWSB", [], "Tape");
add("generic_block", ["nowhere"; "4"; "[]"; "1"; "[]"; "[]"; "[]"; "[]"; "[]"; "[]"; "[]"; "n"; "y"], "Mine");
save_loop("faulty.xcos");
SCRIPT
"$SCILET" make.sce

refused() {
    status=0
    "$SCILET" "$@" 2> faults || status=$?
    test "$status" = 1
}

refused check faulty.xcos
grep -F 'faulty.xcos: Level (CONST_m): parameter' faults | grep -qF '2 * missing'
grep -qF 'Filter (CLR): size mismatch: input 1 must be 1x1, but output 1 of Pair (CONST_m) is 2x1' faults
grep -qF 'algebraic loop: Sum (BIGSOM_f) → Kp (GAINBLK) → Sum' faults
grep -qF 'Mine (generic_block): its computational function "nowhere" is not defined' faults
grep -qF 'warning: Loose (GAINBLK): input 1 is not connected' faults
grep -qF 'warning: Idle (CSCOPE): no event ever activates' faults
grep -qF 'Tape (FROMWSB): the variable V is not defined' faults
grep -qx '5 errors, 2 warnings.' faults

refused check loop.xcos --solve-loops --set 'k=[1 2]'
grep -qF 'size mismatch' faults
refused check absent.xcos
grep -qF absent.xcos faults
"$SCILET" check loop.xcos --solve-loops | grep -qx 'loop.xcos: no fault found.'

refused sim loop.xcos
grep -qF 'algebraic loop' faults
"$SCILET" sim loop.xcos --solve-loops --tf 0.5 --csv out > /dev/null
awk -F, 'NR == 2 { found = ($2 - 2) ^ 2 < 1e-12 } END { exit !found }' out/Scope.csv
