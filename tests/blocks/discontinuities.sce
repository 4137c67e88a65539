// Switching blocks follow their formulas, whether or not the solver locates the switches.
exec(get_absolute_file_path("discontinuities.sce") + "fixtures/rig.sci", -1);

for locates = ["0", "1"]
    check_trace("ABS_VALUE", locates, "[t - 1; sin(4 * t)]", [], "abs([t - 1, sin(4 * t)])");
    check_trace("ABS_VALUEi", locates, "[t - 1, sin(4 * t)]", [], "abs([t - 1, sin(4 * t)])");
    check_trace("SWITCH2_s", ["-1"; "1"; "1"; locates], ["[1, 2]"; "[t, 2.5 - t]"; "[3, 4]"], [], ..
                "[3 - 2 * (t > 1), 4 - 2 * (t < 1.5)]");
    check_trace("SIGNUM", locates, "[t - 1; 0; -t]", [], "sign([t - 1, 0 * t, -t])");
    check_trace("SATURATION", ["0.5"; "-0.2"; locates], "sin(4 * t)", [], "max(min(sin(4 * t), 0.5), -0.2)");
    check_trace("DEADBAND", ["0.5"; "-0.2"; locates], "t - 1", [], "max(t - 1.5, 0) + min(t - 0.8, 0)");
    check_trace("MAXMIN", ["2"; "1"; locates], "[1; t; 2 - 2 * t]", [], "max(1, t, 2 - 2 * t)");
    check_trace("MAXMIN", ["1"; "2"; locates], ["[t; 1]"; "[1; t ^ 2]"], [], "min(1, [t, t .^ 2])");
    check_trace("HYSTHERESIS", ["0.5"; "-0.5"; "2"; "3"; locates], "sin(3 * t)", [], ..
                "3 - (3 * t > %pi / 6 & 3 * t < 7 * %pi / 6)");
    tests = ["==", "<>", "<", "<=", ">", ">="];
    for k = 1:6
        check_trace("RELATIONALOP", [string(k - 1); locates; "1"], ["[t, 1]"; "[1, 1]"], [], ..
                    "bool2s([t, ones(t)] " + tests(k) + " 1)");
    end
    tests = [">=", ">", "<>"];
    for k = 1:3
        check_trace("SWITCH2_m", ["1"; string(k - 1); "1"; locates], ..
                    ["10"; "min(t, 1) + max(t - 1.5, 0)"; "20"], ..
                    [], "20 - 10 * (min(t, 1) + max(t - 1.5, 0) " + tests(k) + " 1)");
    end
end
check_trace("SWITCH2", ["0"; "1"; "1"], ["10"; "t"; "20"], [], "20 - 10 * (t >= 1)");
check_block("SWITCH2_s", [], ["int8([1, 2])"; "-1"; "int8([3, 4])"], int8([3, 4]));
check_block("ABS_VALUEi", [], "int16([-3, 4; 0, -32767])", int16([3, 4; 0, 32767]));
check_trace("SAT_f", ["-1"; "2"; "3"], "2 * t - 2", [], "max(min(6 * t - 6, 2), -1)");
check_refused("SATURATION", ["-1"; "1"; "1"], "0", "must not be below the lower limit");

// A triangle that rises to 1 and comes back: the output lags by half the gap in each direction.
check_trace("BACKLASH", ["0"; "0.4"; "1"], "1 - abs(t - 1)", [], "min(max(t - 0.2, 0), 0.8, 2.2 - t)", 0.011);
check_trace("RATELIMITER", ["1"; "-2"], "3 + min(4 * t, 1.5)", [], "3 + min(t, 1.5)");
check_trace("RATELIMITER", ["1"; "-2"], "-min(4 * t, 3)", [], "-min(2 * t, 3)");
