exec(get_absolute_file_path("legs.sce") + "fixtures/parts.sci", -1);

// A sampled loop with a saturation: continuous and discrete states, modes and two clocks.
scs_m = new_diagram(10);
[scs_m, sine] = scicos_add(scs_m, "GENSIN_f", ["2", "1", "0"]);
[scs_m, limit] = scicos_add(scs_m, "SATURATION", ["1", "-1", "1"]);
[scs_m, lag] = add_lag(scs_m, limit, 3);
[scs_m, delay] = scicos_add(scs_m, "DOLLAR_f", ["0", "0"]);
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.25", "0"]);
[scs_m, total] = scicos_add(scs_m, "INTEGRAL_f", "0");
scs_m = scicos_connect(scs_m, sine, limit);
scs_m = scicos_connect(scs_m, lag, delay, total);
scs_m = scicos_trigger(scs_m, tick, delay);
scs_m = record_every(scs_m, "trace_of_total", total, 0.1);
cpr = scicos_compile(scicos_evaluate(scs_m));
tol = scs_m.props.tol;

function [state, trace_of_total] = run_legs(cpr, stops, tol)
    [state, t] = scicosim(cpr.state, 0, 0, cpr.sim, "start", tol);
    for stop = stops
        [state, t] = scicosim(state, t, stop, cpr.sim, "run", tol);
        assert_checkequal(t, stop);
    end
    state = scicosim(state, t, t, cpr.sim, "finish", tol);
endfunction

[whole, whole_trace] = run_legs(cpr, 10, tol);
for stops = list([5, 10], [0, 0.25, 0.25, %pi, 7.01, 10])
    [parted, parted_trace] = run_legs(cpr, stops, tol);
    check_near(parted.x, whole.x, 1e-7);
    check_near(parted.z, whole.z, 1e-7);
    assert_checkequal(parted.tevts, whole.tevts);
    assert_checkequal(parted_trace.time, whole_trace.time);
    check_near(parted_trace.values, whole_trace.values, 1e-7);
end

// A state can be run twice, and after its simulation has finished.
halfway = scicosim(scicosim(cpr.state, 0, 0, cpr.sim, "start", tol), 0, 5, cpr.sim, "run", tol);
for attempt = 1:3
    again = scicosim(halfway, 5, 10, cpr.sim, "run", tol);
    check_near(again.x, whole.x, 1e-7);
    if attempt > 1 then
        scicosim(again, 10, 10, cpr.sim, "finish", tol);
    end
end

// States and parameters may change between legs; sizes may not. tol may be absent or short.
scs_m = new_diagram(1);
[scs_m, speed] = scicos_add(scs_m, "CONST_f", "speed");
[scs_m, place] = scicos_add(scs_m, "INTEGRAL_f", "start");
scs_m = scicos_connect(scs_m, speed, place);
scs_m.props.context = "speed = 2; start = 0;";
cpr = scicos_compile(scicos_evaluate(scs_m));
[state, sim] = cpr(1:2);
state = scicosim(scicosim(state, 0, 0, sim, "start"), 0, 1, sim, "run", [1e-8, 1e-8, 1e-10, 100]);
check_near(state.x, 2, 1e-9);
state.x = 10;
sim.rpar = -3;
longer = sim;
longer.rpar = [1; 2];
assert_checkerror("scicosim(state, 1, 2, longer, ""run"")", "sim.rpptr");
longer.rpptr(2:$) = 3;
assert_checkerror("scicosim(state, 1, 2, longer, ""run"")", "Only values may change");
state = scicosim(state, 1, 2, sim, "run");
check_near(state.x, 7, 1e-9);
scicosim(state, 2, 2, sim, "finish");

// With Info, new values need no new compilation, and anything else gets one. Info(8) counts them.
Info = list();
for speed = 1:3
    Info = scicos_simulate(scs_m, Info, struct("speed", speed, "start", 10 * speed), "nw");
    check_near(Info(2).state.x, 11 * speed, 1e-9);
end
assert_checkequal(Info(8), 1);
Info = scicos_simulate(record_every(scs_m, "path", place, 0.5), Info);
assert_checkequal(Info(8), 2);
check_near(path.values, [0; 1], 1e-9);

// A halt returns early, and the run can be taken up again.
[scs_m, halt_block] = scicos_add(scs_m, "HALT_f");
[scs_m, alarm] = scicos_add(scs_m, "EVTGEN_f", "0.5");
cpr = scicos_compile(scicos_evaluate(scicos_trigger(scs_m, alarm, halt_block)));
[state, t] = scicosim(cpr.state, 0, 1, cpr.sim, "run");
check_near([t, state.x], [0.5, 1], 1e-9);
[state, t] = scicosim(state, t, 1, cpr.sim, "run");
check_near([t, state.x], [1, 2], 1e-9);
scicosim(state, t, t, cpr.sim, "finish");
