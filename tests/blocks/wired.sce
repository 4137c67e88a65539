// Blocks that make sense only inside a larger diagram.
exec(get_absolute_file_path("wired.sce") + "fixtures/rig.sci", -1);

function k = add_formula(formula, input_port)
    k = add("EXPRESSION", ["1"; formula]);
    wire(input_port, k);
endfunction

function k = stack(varargin)
    k = add("MUX", string(length(varargin)));
    for i = 1:length(varargin)
        wire(varargin(i), [k, i]);
    end
endfunction

// Samples a port just before check_port records.
function k = add_held(port)
    k = add("SAMPHOLD_m");
    wire(port, k);
    trigger(rig_clock([0.1, 0.005]), k);
endfunction

function check_port(port, formula, tolerance)
    rig_record(port, rig_clock([0.1, 0.01]), "recorded");
    scicos_simulate(rig_diagram(2.05), list(), "nw");
    t = (0.01:0.1:2.02)';
    check_close(recorded.values, evstr(formula), tolerance);
endfunction

// x ^ 2 = 1 + t.
subject = add("CONSTRAINT_c", "2");
wire(add_formula("u1 ^ 2 - 1 - u2", stack(subject, add("TIME_f"))), subject);
check_port(subject, "sqrt(1 + t)", 1e-6);

// exp(x) = 1 + t.
subject = add("CONSTRAINT_f", "1");
wire(add_formula("exp(u1) - 1 - u2", stack(subject, add("TIME_f"))), subject);
check_port(subject, "log(1 + t)", 1e-6);

// dx/dt + x = 0.
subject = add("CONSTRAINT2_c", ["1"; "0"; "1"]);
wire(add_formula("u1 + u2", stack(subject, [subject, 2])), subject);
check_port(subject, "exp(-t)", 1e-6);

// x rises to 1; then it restarts from 0.5 and falls to 0, and rises again.
subject = add("AUTOMAT", ["2"; "1"; "1"; "0"; "1"; "2"; "1"]);
modes = ["u2 - 1", "0 * u1", "u1 - 1"; "u2 + 1", "0.5", "-u1"];
for mode_number = 1:2
    formulas = list();
    for formula = modes(mode_number, :)
        formulas($ + 1) = add_formula(formula, [subject, 2]);
    end
    wire(stack(formulas(:)), [subject, mode_number]);
end
check_port(stack(subject, add_formula("u1", [subject, 2])), ..
           "[1 + (t > 1 & t < 1.5), 1 + (t > 1.5), t .* (t < 1) + abs(t - 1.5) .* (t > 1)]", 1e-6);

// A merge of the two branches of a condition.
condition = add("IFTHEL_f");
wire(add_formula("u1 - 1", add("TIME_f")), condition);
trigger(rig_clock([0.1, 0]), condition);
subject = add("NRMSOM_f", "2");
for branch = 1:2
    hold = add("SAMPHOLD_m");
    wire(add("CONST", string(10 * branch)), hold);
    trigger([condition, branch], hold);
    wire(hold, [subject, branch]);
end
check_port(subject, "20 - 10 * (t > 1.1)", 0);

// In continuous time, an event selector locates the passage to each of its branches.
chooser = add("ESELECT_f", ["4"; "0"; "1"]);
wire(add_formula("1 + 2 * u1", add("TIME_f")), chooser);
selector = add("SELECT_m", ["1"; "4"; "1"]);
for branch = 1:4
    wire(add("CONST", string(branch)), [selector, branch]);
    trigger([chooser, branch], [selector, branch]);
end
integral = add("INTEGRAL_f", "0");
wire(selector, integral);
check_port(integral, "t + max(t - 0.5, 0) + max(t - 1, 0) + max(t - 1.5, 0)", 1e-6);

// A real result has no imaginary part on a complex link.
exponential = add("MATEXPM", "1");
wire(add("CONST_m", "1"), exponential);
splitter = add("MATZREIM", "1");
wire(exponential, splitter);
check_port(stack(splitter, [splitter, 2]), "ones(t) * [%e, 0]", 1e-12);

// A memory takes its input after the other outputs of its event, whatever the order of the blocks.
tick = rig_clock([0.5, 0]);
memory = add("MEMORY_f", ["7"; "1"]);
counter = add("Counter", ["1"; "9"; "1"]);
reader = add_formula("u1", memory);
wire(counter, memory);
trigger(tick, memory);
trigger(tick, counter);
check_port(stack(add_held(memory), add_held(reader)), "floor(2 * t) * [1, 1] + [ones(t), 7 * (t < 0.5)]", 0);

// Tags carry a signal and its clock.
add("GotoTagVisibility", "speed");
add("CLKGotoTagVisibility", "tick");
wire(add("TIME_f"), add("GOTO", ["speed"; "2"]));
trigger(rig_clock([1, 0]), add("CLKGOTO", ["tick"; "2"]));
hold = add("SAMPHOLD_m");
wire(add("FROM", "speed"), hold);
trigger(add("CLKFROM", "tick"), hold);
check_port(hold, "floor(t)", 1e-12);

// The debug block sees the calls of the others.
global flags_seen
add("DEBUG", ["global flags_seen"; "flags_seen(flag + 1) = flag;"]);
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
    integral = add("INTEGRAL_f", "0");
    wire(add_formula(integrals(k, 1), add("TIME_f")), integral);
    rig_record(integral, rig_clock([0.1, 0.01]), "recorded");
    scs_m = rig_diagram(2.05);
    scs_m.props.tol = [1e-2; 1e-2; 1e-10; 100001; 0; 1; 0];
    scicos_simulate(scs_m, list(), "nw");
    t = recorded.time;
    check_close(recorded.values, evstr(integrals(k, 2)), 1e-9);
end
