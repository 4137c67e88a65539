// The dates of the events that blocks give, and the signals that events route.
exec(get_absolute_file_path("events.sce") + "fixtures/rig.sci", -1);

check_events("CLOCK_c", ["0.3"; "0.1"], [], [], 1.05, 0.1:0.3:1);
check_events("CLOCK_f", ["0.3"; "0"], [], [], 1, 0:0.3:0.9);
check_events("CLOCK_c", ["0.3"; "-1"], [], [], 1, []);
check_events("SampleCLK", ["0.5"; "0.2"], [], [], 1.5, [0.2, 0.7, 1.2]);
check_events("EVTGEN_f", "0.4", [], [], 1, 0.4);
check_events("EVTDLY_f", ["0.1"; "0.02"], [], [0.5, 0.3], 1, [0.02, 0.4, 0.9]);
check_events("EVTDLY_c", ["0.1"; "-1"], [], [0.5, 0.3], 1, [0.4, 0.9]);
check_events("EVTVARDLY", "-1", "t / 10", [0.5, 0.3], 1, [0.33, 0.88]);
check_events("MFCLCK_f", ["0.05"; "3"], [], [0.2, 0.1], 1, [0.15, 0.35, 0.75, 0.95], [0, 0.55]);
check_events("MCLOCK_f", ["0.1"; "3"], [], [], 0.65, [0, 0.3, 0.6], 0:0.1:0.6);
check_events("M_freq", ["[2; 3]"; "0"], [], [1.5, 0.5], 6.5, [2, 4], 3, [0, 6]);
check_events("freq_div", ["1"; "3"], [], [0.1, 0.1], 0.95, [0.3, 0.6, 0.9]);
check_events("IFTHEL_f", [], "t - 0.5", [0.2, 0], 0.9, [0.6, 0.8], [0, 0.2, 0.4]);
check_events("ESELECT_f", ["3"; "1"; "0"], "5 * t", [0.2, 0.1], 1, [0.1, 0.3], 0.5, [0.7, 0.9]);
check_events("CLKSOMV_f", [], [], [1, 0.1; 1, 0.3; 1, 0.2], 1, [0.1, 0.2, 0.3]);
check_events("ANDBLK", [], [], [1, 0.1; 1, 0.3], 1, []);
check_events("Extract_Activation", [], "held(t)", [], 0.3, [0.05, 0.15, 0.25]);
check_trace("ANDLOG_f", [], [], [1, 0; 1, 0.3], "-ones(t)");

square = "held(sign(sin(2 * %pi * t)))";
check_events("EDGE_TRIGGER", "1", square, [], 1.9, [0.05, 1.05]);
check_events("EDGE_TRIGGER", "-1", square, [], 1.9, [0.55, 1.55]);
check_events("EDGE_TRIGGER", "0", square, [], 1.9, 0.05:0.5:1.55);
check_refused("EDGE_TRIGGER", [], "t", "the input must be sampled");

check_events("ZCROSS_f", "1", "cos(%pi * t)", [], 2, [0.5, 1.5]);
check_events("POSTONEG_f", [], "cos(%pi * t)", [], 2, 0.5);
check_events("NEGTOPOS_f", [], "cos(%pi * t)", [], 2, 1.5);
check_events("GENERAL_f", ["1"; "2"; "[-1, -1, 0.1, -1; -1, -1, 0.2, 0]"], "cos(%pi * t)", [], 2, 1.6, ..
             [0.5, 1.7]);

[y, t] = simulate_block("ENDBLK", "0.55", [], [], [0.1, 0, 2]);
check_close(t, (0:0.1:0.5)', 1e-9);
for name = ["HALT_f", "STOP_f"]
    [y, t] = simulate_block(name, [], [], [1, 0.35], [0.1, 0, 2]);
    check_close(t, (0:0.1:0.3)', 1e-9);
end

// The first event input fires at 0.5, and the second at 1.5.
clocks = [9, 0.5; 9, 1.5];
selected = "20 * (t < 0.5) + 10.5 * (t > 0.5 & t < 1.5) + 21.5 * (t > 1.5)";
check_trace("SELECT_f", ["2"; "2"], ["10 + t"; "20 + t"], clocks, selected);
check_trace("SELECT_m", ["1"; "2"; "2"], ["10 + t"; "20 + t"], clocks, selected);
check_trace("RELAY_f", ["2"; "2"], ["10 + t"; "20 + t"], clocks, "20 + t - 10 * (t > 0.5 & t < 1.5)");
check_trace("ISELECT_f", ["2"; "2"], "10 + t", clocks, "10.5 * (t > 0.5)");
check_trace("ISELECT_m", ["5"; "2"; "1"], "int8(10 + 2 * t)", clocks, "10 + (t > 0.5)");
check_refused("SELECT_f", ["2"; "3"], [], "must be between 1 and 2");

// The end comes before the other events of its date.
[y, t] = simulate_block("ENDBLK", "1", [], [], [0.5, 0, 2]);
assert_checkequal(t, [0; 0.5]);
