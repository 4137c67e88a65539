// Blocks that make sense only inside a larger diagram.
exec(get_absolute_file_path("loops.sce") + "fixtures/rig.sci", -1);

function port = add_formula(formula, input_port)
    port = [rig_add("EXPRESSION", ["1"; formula], [1, 1, 0, 0]), 1];
    rig_link(input_port, port, 1);
endfunction

function [first, second] = split_signal(port)
    k = rig_add("SPLIT_f", [], [1, 2, 0, 0]);
    rig_link(port, [k, 1], 1);
    [first, second] = ([k, 1], [k, 2]);
endfunction

function port = stack(ports)
    k = rig_add("MUX", string(size(ports, 1)), [size(ports, 1), 1, 0, 0]);
    for i = 1:size(ports, 1)
        rig_link(ports(i, :), [k, i], 1);
    end
    port = [k, 1];
endfunction

function check_port(port, formula, tolerance)
    rig_record(port, rig_clock([0.1, 0.01]), "recorded");
    scicos_simulate(rig_diagram(2.05), list(), "nw");
    t = (0.01:0.1:2.02)';
    check_close(recorded.values, evstr(formula), tolerance);
endfunction

// x ^ 2 = 1 + t.
rig_start();
subject = rig_add("CONSTRAINT_c", "2", [1, 1, 0, 0]);
[back, shown] = split_signal([subject, 1]);
rig_link(add_formula("u1 ^ 2 - 1 - u2", stack([back; rig_time()])), [subject, 1], 1);
check_port(shown, "sqrt(1 + t)", 1e-6);

// dx/dt + x = 0.
rig_start();
subject = rig_add("CONSTRAINT2_c", ["1"; "0"; "1"], [1, 2, 0, 0]);
[back, shown] = split_signal([subject, 1]);
rig_link(add_formula("u1 + u2", stack([back; subject, 2])), [subject, 1], 1);
check_port(shown, "exp(-t)", 1e-6);

// x rises to 1; then it restarts from 0.5 and falls to 0, and rises again.
rig_start();
subject = rig_add("AUTOMAT", ["2"; "1"; "1"; "0"; "1"; "2"; "1"], [2, 2, 0, 1]);
rest = [subject, 2];
modes = ["u2 - 1", "0 * u1", "u1 - 1"; "u2 + 1", "0.5", "-u1"];
for mode_number = 1:2
    ports = [];
    for formula = modes(mode_number, :)
        [branch, rest] = split_signal(rest);
        ports = [ports; add_formula(formula, branch)];
    end
    rig_link(stack(ports), [subject, mode_number], 1);
end
check_port(stack([subject, 1; add_formula("u1", rest)]), ..
           "[1 + (t > 1 & t < 1.5), 1 + (t > 1.5), t .* (t < 1) + abs(t - 1.5) .* (t > 1)]", 1e-6);

// A merge of the two branches of a condition.
rig_start();
condition = rig_add("IFTHEL_f", [], [1, 0, 1, 2]);
rig_link(add_formula("u1 - 1", rig_time()), [condition, 1], 1);
rig_link(rig_clock([0.1, 0]), [condition, 1], -1);
subject = rig_add("NRMSOM_f", "2", [2, 1, 0, 0]);
for branch = 1:2
    k = rig_add("SAMPHOLD_m", [], [1, 1, 1, 0]);
    rig_link([rig_add("CONST", string(10 * branch), [0, 1, 0, 0]), 1], [k, 1], 1);
    rig_link([condition, branch], [k, 1], -1);
    rig_link([k, 1], [subject, branch], 1);
end
check_port([subject, 1], "20 - 10 * (t > 1.1)", 0);

// Tags carry a signal and its clock.
rig_start();
rig_add("GotoTagVisibility", "speed", [0, 0, 0, 0]);
rig_add("CLKGotoTagVisibility", "tick", [0, 0, 0, 0]);
rig_link(rig_time(), [rig_add("GOTO", ["speed"; "2"], [1, 0, 0, 0]), 1], 1);
rig_link(rig_clock([1, 0]), [rig_add("CLKGOTO", ["tick"; "2"], [0, 0, 1, 0]), 1], -1);
k = rig_add("SAMPHOLD_m", [], [1, 1, 1, 0]);
rig_link([rig_add("FROM", "speed", [0, 1, 0, 0]), 1], [k, 1], 1);
rig_link([rig_add("CLKFROM", "tick", [0, 0, 0, 1]), 1], [k, 1], -1);
check_port([k, 1], "floor(t)", 1e-12);

// The debug block sees the calls of the others.
global flags_seen
rig_start();
rig_add("DEBUG", ["global flags_seen"; "flags_seen(flag + 1) = flag;"], [0, 0, 0, 0]);
rig_clock([1, 0]);
scicos_debug(3);
scicos_simulate(rig_diagram(0.5), list(), "nw");
scicos_debug(0);
assert_checkequal(flags_seen(3:6), (2:5)');

// A formula's jumps and corners are located, so its integral is exact even at a coarse tolerance.
integrals = ["u1 > 0.75", "max(t - 0.75, 0)"
             "sign(u1 - 0.75)", "abs(t - 0.75) - 0.75"
             "floor(u1)", "max(t - 1, 0) + max(t - 2, 0)"
             "ceil(-u1)", "-max(t - 1, 0) - max(t - 2, 0)"
             "int(u1 - 1.25)", "-min(t, 0.25)"
             "round(u1) + (0.25 >= u1)", "max(t - 0.5, 0) + max(t - 1.5, 0) + min(t, 0.25)"
             "max(u1, 1) + min(u1, 1) - u1", "t"
             "abs(u1 - 1) + u1 - 2 * max(u1 - 1, 0)", "t"];
for k = 1:size(integrals, 1)
    rig_start();
    integral = [rig_add("INTEGRAL_f", "0", [1, 1, 0, 0]), 1];
    rig_link(add_formula(integrals(k, 1), rig_time()), integral, 1);
    rig_record(integral, rig_clock([0.1, 0.01]), "recorded");
    scs_m = rig_diagram(2.05);
    scs_m.props.tol = [1e-2; 1e-2; 1e-10; 100001; 0; 1; 0];
    scicos_simulate(scs_m, list(), "nw");
    t = recorded.time;
    check_close(recorded.values, evstr(integrals(k, 2)), 1e-9);
end
