// A bridge rectifier, drawn as a circuit, and how its ripple falls as the capacitor grows.

scs_m = scicos_read(get_absolute_file_path("rectifier.sce") + "rectifier.cosf");
execstr(scs_m.props.context + ";");

// The last half cycle shows the steady state.
steady = "voltage.values(voltage.time > 0.05)";
metrics = ["peak = max(" + steady + ")"; "ripple = peak - min(" + steady + ")"];
results = scicos_sweep(scs_m, struct("C", [220, 470, 1000, 2200, 4700] * 1e-6), metrics);

// If the capacitor alone fed the load for the whole half cycle, the ripple would be this.
bound = results.peak .* (1 - exp(-1 ./ (2 * frequency * R * results.C)));

mprintf("%g V at %g Hz, into %g ohms\n\n", amplitude, frequency, R);
mprintf("C (uF)  peak (V)  ripple (V)  at most\n");
mprintf("%6.0f  %8.3f  %10.3f  %7.3f\n", [results.C * 1e6, results.peak, results.ripple, bound]);

scicos_simulate(scs_m);
scf();
plot(voltage.time, [amplitude * abs(sin(2 * %pi * frequency * voltage.time)), voltage.values]);
xtitle("Rectified and smoothed", "time (s)", "volts");
legend(["size of the input", "output"], "in_lower_right");
