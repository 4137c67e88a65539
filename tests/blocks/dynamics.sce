// Integrators, linear systems and delays, against closed forms.
exec(get_absolute_file_path("dynamics.sce") + "fixtures/rig.sci", -1);

check_trace("INTEGRAL_f", "2", "cos(t)", [], "2 + sin(t)");
check_trace("INTEGRAL", ["[1, 2]"; "0"; "0"; "1"; "-1"], "[1; t]", [], "[1 + t, 2 + t .^ 2 / 2]");
check_trace("INTEGRAL_m", ["[1, 2] + %i"; "0"; "0"; "1"; "-1"], "[1, %i]", [], "[1 + t, 2 + %i * t] + %i");
check_trace("INTEGRAL_m", ["0"; "1"; "0"; "1"; "-1"], ["1"; "5"], [10, 1], "t + 4 * (t > 1)");
check_trace("INTEGRAL_m", ["0"; "0"; "1"; "0.3"; "-%inf"], "1 - t", [], ..
            "min(t - t .^ 2 / 2, 0.3) .* (t < 1) + (0.3 - (t - 1) .^ 2 / 2) .* (t >= 1)");
// It starts at a limit with no input, and must still leave it.
check_trace("INTEGRAL_m", ["1"; "0"; "1"; "1"; "0"], "-t", [], "max(1 - t .^ 2 / 2, 0)");
check_refused("INTEGRAL_m", ["7"; "0"; "1"; "1"; "-1"], "0", "must be within the limits");

for name = ["CLR", "CLR_f"]
    check_trace(name, ["2"; "2 * s ^ 2 + 6 * s + 4"], "1", [], "0.5 - exp(-t) + exp(-2 * t) / 2");
end
check_trace("CLR", ["s"; "s + 1"], "1", [], "exp(-t)");
check_trace("CLR", ["2"; "4"], "t", [], "t / 2");
check_refused("CLR", ["s ^ 2"; "s + 1"], "1", "must not have a higher degree");
check_refused("CLR", ["1"; "0"], "1", "must not be zero");
check_refused("CLR", ["1 / s"; "1"], "1", "must be a polynomial in s");
for name = ["CLSS", "CLSS_f"]
    check_trace(name, ["[0, 1; -1, 0]"; "[0; 1]"; "eye(2, 2)"; "[2; 0]"; "[0, 0]"], "1", [], ..
                "[3 - cos(t), sin(t)]");
end
check_trace("CLSS", ["0"; "1"; "[1; 2]"; "[3, 4]"; "0"], "1", [], "[t + 3, 2 * t + 4]");
check_trace("CLSS", ["-1"; "[]"; "2"; "[]"; "1"], [], [], "2 * exp(-t)");
check_refused("CLSS", ["eye(2, 2)"; "1"; "[1, 0]"; "0"; "0"], "1", "must have 2 rows");
for name = ["TCLSS", "TCLSS_f"]
    check_trace(name, ["-1"; "1"; "1"; "0"; "1"], ["0"; "3"], [10, 1], ..
                "exp(-t) .* (1 + (3 * %e - 1) * (t > 1))");
end

// With these events, sample k from 0 is the one that shows at t.
ticks = [0.1, 0];
k = "floor(10 * t)";
for name = ["DLR", "DLR_f"]
    check_trace(name, ["z"; "z - 0.5"], "1", ticks, "2 - 0.5 .^ " + k);
end
for name = ["DLSS", "DLSS_f"]
    check_trace(name, ["[1, 1; 0, 1]"; "[0; 1]"; "[1, 0]"; "2"; "[0; 0]"], "1", ticks, ..
                "2 + " + k + " .* (" + k + " - 1) / 2");
end
check_trace("DLRADAPT_f", ["[0; 1]"; "[]"; "[0.2; 0.8]"; "[1; 3]"; "[]"; "0"], ["1"; "0.5"], ticks, ..
            "4 - 2 * 0.5 .^ " + k);
check_trace("DLRADAPT_f", ["0"; "1"; "[%i, -%i]"; "1"; "0"; "[0; 0]"], ["1"; "0"], ticks, ..
            "cos(%pi / 2 * " + k + ")");

for name = ["DOLLAR", "DOLLAR_m", "DOLLAR_f"]
    check_trace(name, ["-1"; "0"], "10 * t", ticks, k + " - 1");
end
check_trace("DOLLAR_m", ["int8([-1, 0])"; "0"], "int8(round(10 * t) + [0, 1])", ticks, ..
            "[" + k + " - 1, " + k + "]");
check_trace("REGISTER_f", "[-3, -2, -1]", "10 * t", ticks, k + " - 3");
check_trace("REGISTER", ["[-2, -1]"; "1"], "10 * t", ticks, k + " - 2");
check_trace("REGISTER", ["[-2, -1]"; "4"], "int16(round(10 * t))", ticks, k + " - 2");
check_trace("DELAY_f", ["0.1"; "[-2, -1]"], "10 * t", [], k + " - 2");
check_trace("DELAYV_f", ["1"; "-(10:-1:1)"; "1"], ["10 * t"; "0.25"], [0, 0], k + " - 2.5 - (t < 0.1)");
for name = ["SAMPHOLD", "SAMPLEHOLD_f", "SAMPHOLD_m"]
    check_trace(name, [], "[t; 1]", [0.5, 0.25], ..
                "(t > 0.25) * [1, 1] .* [floor(2 * t - 0.5) / 2 + 0.25, ones(t)]");
end
check_trace("MEMORY_f", ["7"; "1"], "t", [10, 1], "7 - 6 * (t > 1)");

check_trace("TIME_DELAY", ["0.5"; "7"; "2"], "[1 + t; -t]", [], ..
            "7 * (t < 0.5) * [1, 1] + ((t > 0.5) * [1, 1]) .* [0.5 + t, 0.5 - t]");
check_trace("TIME_DELAY", ["0.2"; "0"; "9"], "held(1)", [], "bool2s(t > 0.25)");
check_trace("VARIABLE_DELAY", ["0.8"; "0"; "9"], ["t"; "t / 2"], [], "max(t / 2, t - 0.8)", 1e-2);
check_trace("DERIV", [], "[3 * t; t ^ 2]", [], "[3 * ones(t), 2 * t]", 0.011);
check_trace("PID", ["2"; "3"; "4"], "t", [], "2 * t + 1.5 * t .^ 2 + 4");
check_trace("DIFF_f", ["0"; "1"], "sin(t)", [], "cos(t)", 1e-3);
check_trace("DIFF_c", ["[0; 1]"; "[1; 0]"], "[t; cos(t)]", [], "[ones(t), -sin(t)]", 1e-3);

// Two equal balls swap their speeds, and a falling one comes back to its height.
check_trace("BOUNCE", ["[1; 1]"; "0.5"; "[-9, 9, -9, 9]"; "[0; 2]"; "[1; 0]"; "0"; "0"; "0"; "0"], [], [], ..
            "[min(t, 1), 2 + max(t - 1, 0)]");
[y, t] = simulate_block("BOUNCE", ["1"; "1"; "[-9, 9, 0, 9]"; "0"; "2"; "2"; "0"; "2"; "0.5"], [], [], ..
                        [0.1, 0, 2.05]);
check_close([y(1), y(2)], [4 - 4 * exp(-t / 2), 2 - min(t, 2 - t) .^ 2], 1e-6);

// A fast transfer function is as accurate as a slow one, although its companion form has tiny states.
scs_m = scicos_diagram();
scs_m.props.tf = 1e-5;
[scs_m, source] = scicos_add(scs_m, "CONST_m", "1");
[scs_m, lag] = scicos_add(scs_m, "CLR", ["1", "(1e-6 * s + 1) ^ 2"]);
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["1e-7", "0"]);
[scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["200", "fast", "0"]);
scs_m = scicos_connect(scicos_connect(scs_m, source, lag), lag, recorder);
scicos_simulate(scicos_trigger(scs_m, tick, recorder), list(), "nw");
microseconds = 1e6 * fast.time;
check_close(fast.values, 1 - (1 + microseconds) .* exp(-microseconds), 1e-4);
check_trace("CLR", ["2000", "s * (s + 2000)"], "1", [], "t - (1 - exp(-2000 * t)) / 2000");
