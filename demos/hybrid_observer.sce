// A hybrid observer. It follows a continuous system with a copy of its model, and corrects the estimate at
// each sample of the output. The context fixes even the sizes, so any A, B, C and K will do.

scs_m = scicos_diagram();
scs_m.props.context = [
    "A = [-0.1 1 0; -1 -0.1 1; 0 0 -0.2];"
    "B = [0; 0; 1];"
    "C = [1 0 0];"
    "x0 = [1; -2; 3];"
    "dt = 0.5;"
    "n = size(A, 1);"
    "// Ackermann''s formula: each sample then leaves about half of the error."
    "F = expm(A * dt);"
    "K = (F - 0.4 * eye()) * (F - 0.5 * eye()) * (F - 0.6 * eye()) * ([C * F; C * F^2; C * F^3] \ [0; 0; 1]);"];
scs_m.props.tf = 12;
scs_m.props.tol(1:2) = 1e-10;

[scs_m, command] = scicos_add(scs_m, "GENSIN_f", ["1", "2", "0"]);
[scs_m, plant] = scicos_add(scs_m, "CLSS", ["A", "B", "eye(A)", "0 * B", "x0"], "system");
[scs_m, observer] = scicos_add(scs_m, "TCLSS", ["A", "B", "eye(A)", "0 * B", "zeros(n, 1)"], "observer");
[scs_m, difference] = scicos_add(scs_m, "BIGSOM_f", "[1; -1]");
[scs_m, measure] = scicos_add(scs_m, "GAINBLK_f", "C");
[scs_m, correction] = scicos_add(scs_m, "GAINBLK_f", "K");
[scs_m, corrected] = scicos_add(scs_m, "BIGSOM_f", "[1; 1]");
[scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["dt", "0"]);
[scs_m, recorder] = scicos_add(scs_m, "TOWS_c", ["1000", "errors", "0"], "errors");

// At each tick, the estimate e jumps to e + K C (x - e).
scs_m = scicos_connect(scs_m, command, plant, [difference, 1], measure, correction, [corrected, 1], [observer, 2]);
scs_m = scicos_connect(scs_m, command, observer, [difference, 2], recorder);
scs_m = scicos_connect(scs_m, observer, [corrected, 2]);
scs_m = scicos_trigger(scs_m, tick, observer);
scs_m = scicos_trigger(scs_m, tick, recorder);

scicos_simulate(scs_m);

shown = 1:2:size(errors.time, "*");
mprintf("   t   error of each state\n");
mprintf("%4.1f  %9.5f %9.5f %9.5f\n", [errors.time(shown), errors.values(shown, :)]);
