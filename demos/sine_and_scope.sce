// The first diagram of the Scicos guide, built by a script: a sine and its integral.
//
// sine_and_scope.cosf is the same diagram, laid out for the editor.

scs_m = scicos_diagram();
scs_m.props.context = "amplitude = 1";
scs_m.props.tf = 10;

[scs_m, sine] = scicos_add(scs_m, "GENSIN_f", ["amplitude", "1", "0"]);
[scs_m, integral] = scicos_add(scs_m, "INTEGRAL_f", "0");
[scs_m, both] = scicos_add(scs_m, "MUX", "2");
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["0.1", "0"]);
[scs_m, scope] = scicos_add(scs_m, "CSCOPE", [], "scope");
[scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["1000", "waves", "0"], "waves");

scs_m = scicos_connect(scs_m, sine, [both, 1], scope);
scs_m = scicos_connect(scs_m, sine, integral, [both, 2], recorder);
scs_m = scicos_trigger(scs_m, tick, scope);
scs_m = scicos_trigger(scs_m, tick, recorder);

scicos_simulate(scs_m);

shown = 1:10:size(waves.time, "*");
mprintf("   t    sin(t)  integral  1 - cos(t)\n");
mprintf("%4.1f  %8.5f  %8.5f  %10.5f\n", [waves.time(shown), waves.values(shown, :), 1 - cos(waves.time(shown))]);
