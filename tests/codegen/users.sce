// What users bring: their labels, their C blocks, and blocks that cannot be generated.
exec(get_absolute_file_path("users.sce") + "fixtures/generated.sci", -1);

scs_m = scicos_diagram();
scs_m.props.tf = 2;
[scs_m, clock] = scicos_add(scs_m, "CLOCK_c", ["0.25", "0"]);
[scs_m, last] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "0.3"], "*/ #error out of the comment /*");
labels = ["double", "double", "", "2nd ??/", "a"" \", "%s%n $(title) $name", "Débit d''eau", "period", "x", "/*"];
for label = labels
    [scs_m, next] = scicos_add(scs_m, "POWBLK_f", "1.1", label);
    scs_m = scicos_connect(scs_m, last, next);
    last = next;
end

// y = rpar * (the sum of the inputs so far) + t
code = ["#include <scicos_block4.h>"
        "#define TOTAL block->z[0]"
        "void accumulate(scicos_block *block, int flag)"
        "{"
        "    if (flag == 1)"
        "        *GetRealOutPortPtrs(block, 1) = block->rpar[0] * TOTAL + get_scicos_time();"
        "    else if (flag == 2)"
        "        TOTAL += *GetRealInPortPtrs(block, 1);"
        "}"];
for factor = ["2", "-3"]
    settings = ["accumulate"; "n"; "1"; "1"; "1"; "[]"; "[]"; "0"; "0.5"; factor; "[]"; "[]"; "n"; "n"];
    [scs_m, last] = add_chain(scs_m, last, list("CBLOCK", list(settings, code)));
    scs_m = scicos_trigger(scs_m, clock, last);
end
[scs_m, last] = add_chain(scs_m, last, "c_block");
scs_m = add_recorder(scs_m, last, clock, "result");
check_against_simulator(scs_m, "labelled", "result", 1e-13);
assert_checktrue(or(stripblanks(mgetl("labelled/labelled.h")) == "double debit_d_eau;"));

// Every block at fault is named, and nothing is written. A native run calls such blocks as usual.
[scs_m, script] = scicos_add(scs_m, "scifunc_block_m", [], "my script");
[scs_m, inverse] = scicos_add(scs_m, "MATEXPM", [], "exponential");
scs_m = add_recorder(scicos_connect(scs_m, last, script, inverse), inverse, clock, "mixed");
assert_checkerror("scicos_generate_c(scs_m, ""refused"")", "my script (scifunc_block_m): its function is a script");
assert_checkerror("scicos_generate_c(scs_m, ""refused"")", "exponential (MATEXPM): it ");
assert_checkfalse(isdir("refused"));
scicos_simulate(scs_m, "native");
assert_checkalmostequal(mixed.values, exp(sin(result.values)));
