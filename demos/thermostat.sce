// A thermostat switches a heater on below one temperature and off above another, in a room with draughts.
// Two zero crossings fire the events, and a selector holds the last decision.

room = struct("outside", 5, "lag", 10, "power", 25, "low", 19, "high", 21, "start", 20, "draught", 3);

scs_m = scicos_diagram();
scs_m.props.tf = 30;
scs_m.props.tol(1:2) = 1e-9;

// lag * T' = outside + heat + draught - T
[scs_m, outside] = scicos_add(scs_m, "CONST_m", "outside");
[scs_m, draught] = scicos_add(scs_m, "RAND_f", ["0", "-draught", "2 * draught", "1"]);
[scs_m, gusts] = scicos_add(scs_m, "CLOCK_c", ["1", "0"]);
[scs_m, supply] = scicos_add(scs_m, "BIGSOM_f", "[1; 1; 1]");
[scs_m, air] = scicos_add(scs_m, "CLSS", ["-1 / lag", "1 / lag", "1", "0", "start"], "room");
[scs_m, off] = scicos_add(scs_m, "CONST_m", "0");
[scs_m, on] = scicos_add(scs_m, "CONST_m", "power");
[scs_m, heater] = scicos_add(scs_m, "SELECT_f", ["2", "1"], "heater");
scs_m = scicos_connect(scs_m, off, [heater, 1], [supply, 1], air);
scs_m = scicos_connect(scs_m, on, [heater, 2]);
scs_m = scicos_connect(scs_m, outside, [supply, 2]);
scs_m = scicos_connect(scs_m, draught, [supply, 3]);
scs_m = scicos_trigger(scs_m, gusts, draught);

[scs_m, any_switch] = scicos_add(scs_m, "CLKSOMV_f");
sensors = ["NEGTOPOS_f", "high"; "POSTONEG_f", "low"];
for i = 1:2
    [scs_m, threshold] = scicos_add(scs_m, "CONST_m", sensors(i, 2));
    [scs_m, excess] = scicos_add(scs_m, "BIGSOM_f", "[1; -1]");
    [scs_m, crossing] = scicos_add(scs_m, sensors(i, 1), [], "too " + sensors(i, 2));
    scs_m = scicos_connect(scs_m, air, [excess, 1], crossing);
    scs_m = scicos_connect(scs_m, threshold, [excess, 2]);
    scs_m = scicos_trigger(scs_m, crossing, [heater, i]);
    scs_m = scicos_trigger(scs_m, crossing, [any_switch, i]);
end

[scs_m, both] = scicos_add(scs_m, "MUX", "2");
[scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["1000", "switches", "0"], "switches");
scs_m = scicos_connect(scs_m, air, [both, 1], recorder);
scs_m = scicos_connect(scs_m, heater, [both, 2]);
scs_m = scicos_trigger(scs_m, any_switch, recorder);

scicos_simulate(scs_m, room);

words = ["off"; "on"];
mprintf("   time  temperature  heater\n");
mprintf("%7.3f  %11.3f  %s\n", switches.time, switches.values(:, 1), words(1 + (switches.values(:, 2) > 0)));
