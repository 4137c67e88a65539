exec(get_absolute_file_path("solvers.sce") + "fixtures/parts.sci", -1);

// Every solver, with a zero crossing and a jump: a sawtooth that rises as 1 - exp(-t) and falls at 0.5.
function block = relaxation(block, flag)
    select flag
    case 0 then
        block.xd = 1 - block.x;
    case 1 then
        block.outptr(1) = block.x;
    case 2 then
        block.x = 0;
    case 3 then
        block.evout = 0;
    case 9 then
        block.g = block.x - 0.5;
    end
endfunction

[scs_m, saw] = add_script(new_diagram(3), "relaxation", "state", 0, "out", 1, "evtout", 1, "firing", -1, ..
                          "nzcross", 1, "dep_ut", [%f, %t]);
scs_m = record_at(scs_m, "falls", saw, saw);
scs_m = record_every(scs_m, "wave", saw, 0.1);
for code = [0:8, 100:102]
    scs_m.props.tol(6) = code;
    scicos_simulate(scs_m);
    check_near(falls.time, log(2) * (1:4)', 1e-6);
    check_near(wave.values, 1 - exp(-modulo(wave.time, log(2))), 1e-6);
end
scs_m.props.tol(6) = 9;
assert_checkerror("scicos_simulate(scs_m)", "There is no solver 9");

// A stiff chain long enough for the sparse Jacobian. It delays a ramp by the sum of its time constants.
[scs_m, last] = scicos_add(new_diagram(20), "TIME_f");
rates = 10 .^ (1 + modulo(1:24, 6));
for rate = rates
    [scs_m, last] = add_lag(scs_m, last, rate);
end
scs_m = record_every(scs_m, "ramp", last, 5);
scs_m.props.tol(1:2) = 1e-8;
for code = [1, 7]
    scs_m.props.tol(6) = code;
    scicos_simulate(scs_m);
    check_near(ramp.values(2:$), [5; 10; 15] - sum(1 ./ rates), 1e-5);
end

// The longest step is honoured, and a scope's clock does not restart the solver.
function block = spy(block, flag)
    global visits
    if flag == 0 then
        visits($ + 1) = scicos_time();
        block.xd = 1;
    end
endfunction

global visits
[scs_m, k] = add_script(new_diagram(10), "spy", "state", 0, "out", 1, "dep_ut", [%f, %t]);
scs_m.props.tol(7) = 0.25;
scicos_simulate(scs_m);
assert_checktrue(max(diff(unique(visits))) <= 0.25 + 1e-12);
visits = [];
scicos_simulate(record_every(scs_m, "ignored", k, 0.01));
assert_checktrue(size(visits, "*") < 1000);

// A pulse with no zero crossing is not stepped over when a scope could show it.
function block = pulse(block, flag)
    if flag == 0 then
        block.xd = exp(-((scicos_time() - 70) / 0.2)^2);
    elseif flag == 1 then
        block.outptr(1) = block.x;
    end
endfunction

[scs_m, k] = add_script(new_diagram(100), "pulse", "state", 0, "out", 1, "dep_ut", [%f, %t]);
scicos_simulate(record_every(scs_m, "area", k, 0.1));
check_near(area.values($), 0.2 * sqrt(%pi), 1e-6);
