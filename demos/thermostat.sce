// A thermostat switches a heater on and off in a room with random draughts.
//
// Two zero crossings fire the events, and a selector holds the last decision.

scs_m = scicos_read(get_absolute_file_path("thermostat.sce") + "thermostat.cosf");
scicos_simulate(scs_m);

words = ["off"; "on"];
mprintf("   time  temperature  heater\n");
mprintf("%7.3f  %11.3f  %s\n", switches.time, switches.values(:, 1), words(1 + (switches.values(:, 2) > 0)));
