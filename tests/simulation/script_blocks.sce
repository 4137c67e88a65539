exec(get_absolute_file_path("script_blocks.sce") + "fixtures/parts.sci", -1);

// What a script writes is kept only at the flags that may write it, and parameters never are.
function block = meddler(block, flag)
    assert_checkequal(block.rpar, [2; 3]);
    assert_checkequal(block.opar, list("text", int16(4)));
    block.rpar(1) = 99;
    block.z = block.z + (flag == 1 | flag == 2);
    block.oz(1) = block.oz(1) + part(".", 1:bool2s(flag == 1 | flag == 2));
    block.outptr(1) = [block.z, flag; length(block.oz(1)), block.nevprt];
    block.outptr(2) = 300;
endfunction

[scs_m, k] = add_script(new_diagram(2.5), "meddler", "evtin", 1, "out", [2; 1], "out2", [2; 1], ..
                        "outtyp", [1; 4], "dstate", 0, "odstate", list(""), "rpar", [2; 3], ..
                        "opar", list("text", int16(4)));
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["1", "0"]);
scs_m = record_at(record_at(scicos_trigger(scs_m, tick, k), "seen", k, tick), "typed", [k, 2], tick);
Info = scicos_simulate(scs_m);
assert_checkequal(seen.values(:, :, 3), [3, 1; 3, 1]);
assert_checkequal(typed.values, int16([300; 300; 300]));
assert_checkequal(Info(2).state.z(1), 3);
assert_checkequal(Info(2).state.oz, list("..."));

// The order of calls at an event, today and under the rule of 1997.
function block = witness(block, flag)
    global flags
    flags = [flags, flag];
endfunction

global flags
[scs_m, k] = add_script(new_diagram(1), "witness", "evtin", 1, "evtout", 1, "firing", 0, "out", 1, ..
                        "dstate", 0);
cpr = scicos_compile(scicos_trigger(scs_m, k, k));
for rule = list(list(0, [4, 6, 1, 3, 2, 5]), list(1, [4, 6, 2, 1, 3, 5]))
    flags = [];
    cpr.sim.oldrule = rule(1);
    scicosim(scicosim(cpr.state, 0, 1, cpr.sim, "run"), 1, 1, cpr.sim, "finish");
    assert_checkequal(flags, rule(2));
end

// A supervisor doubles a state, and reverses a constant, of other blocks.
function block = supervisor(block, flag)
    if flag <> 2 then
        return
    end
    assert_checkequal(getblocklabel(), "supervisor");
    assert_checkequal(getblocklabel(2), "place");
    assert_checkequal([curblock(), scicos_time(), phase_simulation()], [3, 1, 1]);
    tables = getscicosvars(["outtb", "lnkptr", "outlnk", "tf"]);
    assert_checkequal([tables.outtb(tables.lnkptr(tables.outlnk(1))), tables.tf], [3, 2]);
    assert_checkerror("setscicosvars(""x"", [1; 2])", "like the present value");
    assert_checkerror("getscicosvars(""nothing"")", "no variable");
    setscicosvars("x", 2 * getscicosvars("x"));
    setscicosvars("rpar", -getscicosvars("rpar") / 3);
endfunction

[scs_m, speed] = scicos_add(new_diagram(2), "CONST_f", "3");
[scs_m, place] = scicos_add(scs_m, "INTEGRAL_f", "0", "place");
[scs_m, k] = add_script(scs_m, "supervisor", "evtin", 1, "evtout", 1, "firing", 1, "dstate", 0);
Info = scicos_simulate(scicos_trigger(scicos_connect(scs_m, speed, place), k, k));
check_near(Info(2).state.x, 5, 1e-8);
assert_checkerror("curblock()", "no simulation is running");

// The DEBUG block sees each call twice.
function watch(block, flag)
    global flags
    flags = [flags, flag];
endfunction

[scs_m, k] = scicos_add(new_diagram(1), "CONST_f", "3");
scs_m = add_script(scs_m, "watch", "sim", list("watch", 99));
flags = [];
scicos_simulate(scs_m);
assert_checkequal(flags, []);
scicos_debug(3);
scicos_simulate(scs_m);
scicos_debug(0);
assert_checkequal(flags([1, 2, $ - 1, $]), [4, 4, 5, 5]);
