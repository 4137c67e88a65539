exec(get_absolute_file_path("faults.sce") + "fixtures/parts.sci", -1);

function block = plant(block, flag)
    if flag == 0 then
        x = block.x;
        t = scicos_time();
        block.xd = evstr(block.opar(1));
    elseif flag == 1 then
        block.outptr(1) = block.x;
    end
endfunction

function scs_m = system(slope, start)
    [scs_m, k] = add_script(new_diagram(3), "plant", "state", start, "out", 1, "opar", list(slope), ..
                            "dep_ut", [%f, %t]);
    scs_m = record_every(scs_m, "so_far", k, 0.25);
    scs_m.props.tol(1:2) = 1e-6;
endfunction

function check_fault(scs_m, words)
    for word = words
        assert_checkerror("scicos_simulate(scs_m)", word);
    end
endfunction

check_fault(system("1", %nan), ["plant (AS_GIVEN), at time 0: its continuous state 1 is NaN"]);
check_fault(system("0 / (t < 1)", 0), ["plant (AS_GIVEN), at time 1: the derivative of its state 1 is NaN"]);
check_fault(system("x^2", 1), ["plant (AS_GIVEN), at time 0.99", "is infinite"]);
check_fault(system("-1e6 * sign(x)", 1e6), ["fails at time 1", "plant (AS_GIVEN), state 1"]);
check_fault(system("[1; 2]", 1), ..
            ["plant (AS_GIVEN), at time 0", "at flag 0 its function sets block.xd to a 2x1"]);
check_fault(system("missing", 1), ..
            ["plant (AS_GIVEN), at time 0", "Undefined variable: missing", "faults.sce:7"]);

// What was recorded before a fault is not lost.
scs_m = system("1 / (t < 1.1)", 0);
assert_checktrue(execstr("scicos_simulate(scs_m)", "errcatch") <> 0);
check_near(so_far.values, (0:4)' / 4, 1e-6);

scs_m = add_script(new_diagram(1), "nowhere");
check_fault(scs_m, ["computational function ""nowhere"", of type 5, is not defined"]);

[scs_m, echo_block] = scicos_add(new_diagram(2), "EVTDLY_f", ["1e-30", "1"], "echo");
scs_m = scicos_trigger(scs_m, echo_block, echo_block);
check_fault(scs_m, ["echo (EVTDLY_f), at time 1: events follow each other"]);

// x' = -sign(x) slides along zero.
[scs_m, state] = scicos_add(new_diagram(2), "INTEGRAL_f", "1");
[scs_m, relay] = scicos_add(scs_m, "SIGNUM", "1", "relay");
[scs_m, gain] = scicos_add(scs_m, "GAINBLK_f", "-1");
[scs_m, drift] = scicos_add(scs_m, "CONST_m", "0.5");
[scs_m, total] = scicos_add(scs_m, "BIGSOM_f", "[1; 1]");
scs_m = scicos_connect(scicos_connect(scs_m, state, relay, gain, [total, 1], state), drift, [total, 2]);
scs_m.props.tf = 3;
check_fault(scs_m, ["relay (SIGNUM), at time 2", "surface 1 chatters"]);

// No change to one table of a compiled diagram may crash the simulator.
function run_briefly(cpr)
    state = scicosim(cpr.state, 0, 0.3, cpr.sim, "run");
    scicosim(state, 1, 1, cpr.sim, "finish");
endfunction

cpr = scicos_compile(scicos_evaluate(system("-x", 1)));
refused = 0;
for part_name = ["state", "sim"]
    for field = fieldnames(cpr(part_name))'
        for junk = list([], %nan, -1, 1e10, "text", list(), [1, 2; 3, 4])
            broken = cpr;
            broken(part_name)(field) = junk;
            refused = refused + (execstr("run_briefly(broken)", "errcatch") <> 0);
        end
    end
end
assert_checktrue(refused > 150);
