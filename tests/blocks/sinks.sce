// What scopes and recorders receive, and what passes through the ports of a super block.

function scs_m = with_clock(scs_m, timing, target)
    [scs_m, tick] = scicos_add(scs_m, "CLOCK_c", timing);
    scs_m = scicos_trigger(scs_m, tick, target);
endfunction

// Two clocks meet at 0 and 1, where a recorder keeps the count of the second event.
scs_m = scicos_diagram();
scs_m.props.tf = 1.2;
[scs_m, counter] = scicos_add(scs_m, "Counter", ["0", "99", "1"]);
[scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["2", "counts", "0"]);
[scs_m, merged] = scicos_add(scs_m, "CLKSOMV_f");
scs_m = with_clock(with_clock(scs_m, ["1", "0"], [merged, 1]), ["0.5", "0"], [merged, 2]);
scs_m = scicos_trigger(scicos_trigger(scs_m, merged, counter), merged, recorder);
scicos_simulate(scicos_connect(scs_m, counter, recorder), list(), "nw");
assert_checkequal([counts.time, counts.values], [0.5, 2; 1, 4]);

// A super block that doubles its input, and samples the time at its event input, through VirtualCLK0.
inside = scicos_diagram();
[inside, inlet] = scicos_add(inside, "IN_f", "1");
[inside, gain] = scicos_add(inside, "GAINBLK", "2");
[inside, second_outlet] = scicos_add(inside, "OUT_f", "2");
[inside, first_outlet] = scicos_add(inside, "OUT_f", "1");
[inside, time] = scicos_add(inside, "TIME_f");
[inside, event_inlet] = scicos_add(inside, "CLKINV_f", "1");
[inside, virtual] = scicos_add(inside, "VirtualCLK0");
[inside, event_outlet] = scicos_add(inside, "CLKOUTV_f", "1");
inside = scicos_connect(scicos_connect(inside, inlet, gain), gain, first_outlet);
inside = scicos_connect(inside, time, second_outlet);
inside = scicos_trigger(scicos_trigger(inside, event_inlet, virtual), event_inlet, event_outlet);

scs_m = scicos_diagram();
scs_m.props.tf = 2.1;
[scs_m, box] = scicos_add(scs_m, "SUPER_f");
scs_m.objs(box).model.rpar = inside;
[scs_m, source] = scicos_add(scs_m, "CONST_m", "[1, 2; 3, 4]");
[scs_m, doubles] = scicos_add(scs_m, "TOWS_c", ["9", "doubled", "0"]);
[scs_m, times] = scicos_add(scs_m, "TOWS_c", ["9", "sampled", "0"]);
scs_m = scicos_connect(scicos_connect(scs_m, source, box), [box, 1], doubles);
scs_m = scicos_trigger(scicos_connect(scs_m, [box, 2], times), box, doubles);
scs_m = with_clock(with_clock(scs_m, ["1", "0"], box), ["0.5", "0.25"], times);
scicos_simulate(scs_m, list(), "nw");
assert_checkequal(doubled.time, [0; 1; 2]);
assert_checkequal(doubled.values(:, :, 3), [2, 4; 6, 8]);
assert_checkequal(sampled.values, floor(sampled.time));
assert_checkequal(sampled.time, (0.25:0.5:2)');
