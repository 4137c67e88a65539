// Sources and lookup tables, against their formulas.
exec(get_absolute_file_path("sources.sce") + "fixtures/rig.sci", -1);

check_block("CONST_m", "[1, 2; 3, 4] * %i", [], [1, 2; 3, 4] * %i);
check_block("CONST_m", "uint16([7, 8])", [], uint16([7, 8]));
check_block("CONST", "1 2", [], [1; 2]);
check_block("CONST_f", "[1, 2; 3, 4]", [], [1; 3; 2; 4]);
check_block("Ground_g", [], [], 0);
check_trace("TIME_f", [], [], [], "t");
check_trace("GENSIN_f", ["2"; "3"; "0.5"], [], [], "2 * sin(3 * t + 0.5)");
check_trace("RAMP", ["2"; "0.5"; "1"], [], [], "1 + 2 * max(t - 0.5, 0)");
check_trace("RAMP", ["2"; "0"; "1"], [], [], "1 + 2 * t");
check_trace("STEP_FUNCTION", ["0.5"; "[1, 2]"; "3"], [], [], "[1 + 2 * (t > 0.5), 2 + (t > 0.5)]");
check_trace("GENSQR_f", "2", [], [0.5, 0], "2 * (-1) .^ floor(2 * t)");
check_trace("SAWTOOTH_f", [], [], [0.5, 0], "modulo(t, 0.5)");
check_trace("Counter", ["2"; "4"; "1"], [], [0.1, 0], "2 + modulo(floor(10 * t), 3)");
check_trace("Counter", ["2"; "4"; "2"], [], [0.1, 0], "4 - modulo(floor(10 * t), 3)");
check_trace("Modulo_Count", ["1"; "4"], [], [0.1, 0], "modulo(1 + floor(10 * t), 4)");
check_trace("PULSE_SC", ["0.2"; "30"; "1"; "3"], [], [], "3 * (modulo(t, 1) > 0.2 & modulo(t, 1) < 0.5)");
check_trace("PULSE_SC", ["0.8"; "50"; "1"; "3"], [], [], "3 * (t > 0.8 & modulo(t - 0.8, 1) < 0.5)");
check_trace("GEN_SQR", ["-1"; "2"; "1"; "1"], [], [], "-1 + 3 * (modulo(t, 1) > 0.5)");
check_trace("TKSCALE", ["2"; "6"; "8"], [], [1, 0], "0.5 * ones(t)");

// The random blocks draw what rand() draws from the same seed; a normal number is the first of a pair.
rand("seed", 42);
drawn = rand(2, 21)';
check_trace("RAND_m", ["1"; "0"; "[1; 2]"; "[3; 4]"; "[42, 7]"], [], [0.1, 0], ..
            "[1 + 3 * drawn(:, 1), 2 + 4 * drawn(:, 2)]");
rand("seed", 42);
drawn = rand(2, 21, "normal")';
check_trace("RAND_f", ["1"; "5"; "2"; "42"], [], [0.1, 0], "5 + 2 * drawn(:, 1)");
check_trace("RAND_m", ["2"; "1"; "0"; "1 + 2 * %i"; "[42, 42]"], [], [0.1, 0], "(1 + 2 * %i) * drawn(:, 1)");

dates = [0; 0.4; 1; 1.2; 1.6];
values = [1; 3; 2; 4; 1];
linear = "interp1(dates, values, min(t, 1.6))";
check_trace("CURV_f", [], [], [], "interp1([0; 1; 2], [-5; 5; 0], min(t, 2))");
check_trace("CURV_f", ["dates"; "values"], [], [], linear);
check_trace("Sigbuilder", ["1"; "dates"; "values"; "n"; "n"], [], [], linear);
check_trace("Sigbuilder", ["0"; "dates"; "values"; "y"; "n"], [], [], ..
            "values(dsearch(modulo(t, 1.6), dates))");
check_events("Sigbuilder", ["1"; "dates"; "values"; "y"; "n"], [], [], 2.1, [dates; 2]);
check_trace("Sigbuilder", ["1"; "[2, 1]"; "[2, 4]"; "n"; "n"], [], [], "min(4 * t, max(6 - 2 * t, 2))");
kinds = ["not_a_knot", "periodic", "monotone", "fast"];
for k = 1:4
    slopes = splin(dates, values, kinds(k));
    check_trace("Sigbuilder", [string(k + 2); "dates"; "values"; "n"; "n"], [], [], ..
                "interp(min(t, 1.6), dates, values, slopes)");
end

played = struct("time", dates, "values", [values, -values]);
check_trace("FROMWSB", ["played"; "1"; "1"; "1"], [], [], linear + " * [1, -1]");
check_trace("FROMWSB", ["played"; "1"; "0"; "0"], [], [], "(" + linear + " .* (t < 1.6)) * [1, -1]");
kinds = ["natural", "not_a_knot"];
for k = 1:2
    slopes = splin(dates, values, kinds(k));
    check_trace("FROMWSB", ["played"; string(k + 1); "1"; "2"], [], [], ..
                "interp(modulo(t, 1.6), dates, values, slopes) * [1, -1]");
end
played.values = int8(values);
check_trace("FROMWSB", ["played"; "0"; "1"; "1"], [], [], "[values; 1](dsearch(t, [dates; 9]))");
played.time = dates($:-1:1);
check_refused("FROMWSB", ["played"; "0"; "1"; "1"], [], "never decrease");
check_refused("FROMWSB", ["absent"; "0"; "1"; "1"], [], "absent");

points = [-1; 0; 0.1; 0.3; 1.1; 2];
check_block("LOOKUP_c", ["1"; "dates"; "values"; "0"; "n"], "points", [1; 1; 1.5; 2.5; 3; 1]);
check_block("LOOKUP_c", ["1"; "dates"; "values"; "1"; "n"], "points", [-4; 1; 1.5; 2.5; 3; -2]);
check_block("LOOKUP_c", ["0"; "dates"; "values"; "0"; "n"], "points", [1; 1; 1; 1; 2; 1]);
check_block("LOOKUP_c", ["8"; "dates"; "values"; "0"; "n"], "points", [1; 1; 3; 3; 4; 1]);
check_block("LOOKUP_c", ["9"; "dates"; "values"; "0"; "n"], "points(1:4)", [1; 1; 1; 3]);
check_block("LOOKUP_c", ["3"; "dates"; "dates .^ 3"; "1"; "n"], "points", points .^ 3);
check_block("LOOKUP_c", ["7"; "-1:1"; "(-1:1) .^ 3 - 3 * (-1:1)"; "0"; "n"], "0.3", 0.3 ^ 3 - 0.9);
check_block("LOOKUP_c", ["2"; "0:2"; "[1, 3, 2]"; "0"; "n"], "[0.5; 1.5]", [1 + 5 * 0.5 - 3 * 0.25; 2.5]);
check_block("INTRPLBLK_f", ["dates"; "values"], "2", -2);
check_block("LOOKUP_f", [], "0.5", -0.5);
check_refused("INTRPLBLK_f", ["[0, 2, 1]"; "1:3"], "2", "strictly increasing");

// A bilinear table of x * y is exact everywhere.
check_block("INTRP2BLK_f", ["0:2"; "[0, 2]"; "[0; 2] * (0:2)"], ["2.5"; "-1"], -2.5);
expected = [2.5 * 0.6, 2 * 0.6, 0, 0, 4];
for method = 1:5
    check_block("LOOKUP2D", ["0:2"; "[0, 2]"; "(0:2)'' * [0, 2]"; string(method); "n"], ["2.5"; "0.6"], ..
                expected(method));
end

// A ratio of periods counts as a whole number.
assert_checkequal(rig_model("Modulo_Count", ["0"; "0.3 / 0.1"]).ipar, 3);
check_refused("Modulo_Count", ["0"; "2.5"], [], "must be a whole number");

// The variables of the interfacing function do not hide a recording.
method = struct("time", [0; 1], "values", [1, 2; 3, 4]);
assert_checkequal(rig_model("FROMWS_c", ["method"; "1"; "1"; "1"]).out, 2);
