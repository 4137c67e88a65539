// A state holds the past that delays and derivatives look back on.
exec(get_absolute_file_path("histories.sce") + "fixtures/parts.sci", -1);

// Each state integrates one such block. The input t + 3 (t > 5) jumps where the legs meet.
scs_m = new_diagram(10);
[scs_m, time] = scicos_add(scs_m, "TIME_f");
[scs_m, jump] = scicos_add(scs_m, "STEP_FUNCTION", ["5", "0", "3"]);
[scs_m, signal] = scicos_add(scs_m, "BIGSOM_f", "[1; 1]");
[scs_m, lag] = scicos_add(scs_m, "CONST_m", "2");
[scs_m, fixed] = scicos_add(scs_m, "TIME_DELAY", ["2", "0", "16"]);
[scs_m, variable] = scicos_add(scs_m, "VARIABLE_DELAY", ["3", "0", "16"]);
[scs_m, slope] = scicos_add(scs_m, "DERIV");
scs_m = scicos_connect(scs_m, time, [signal, 1], fixed);
scs_m = scicos_connect(scs_m, jump, [signal, 2], [variable, 1]);
scs_m = scicos_connect(scs_m, lag, [variable, 2]);
scs_m = scicos_connect(scs_m, time, slope);
for block = [fixed, variable, slope]
    [scs_m, total] = scicos_add(scs_m, "INTEGRAL_f", "0");
    scs_m = scicos_connect(scs_m, block, total);
end
scs_m.props.tol(7) = 0.1;
[first, sim] = scicos_compile(scicos_evaluate(scs_m))(1:2);
tol = scs_m.props.tol;
expected = [8 ^ 2 / 2 + 3 * 3; 8 ^ 2 / 2 + 3 * 3; 10];

function check_rest(state, start)
    state = scicosim(state, start, 10, sim, "run", tol);
    check_near(state.x, expected, 1e-6);
endfunction

check_rest(first, 0);

// The state may be run twice, after its simulation has finished, and from a file.
halfway = scicosim(first, 0, 5, sim, "run", tol);
check_rest(halfway, 5);
check_rest(halfway, 5);
scicosim(halfway, 5, 5, sim, "finish", tol);
save("halfway", "halfway");
clear halfway
load("halfway");
check_rest(halfway, 5);

broken = halfway;
broken.histories(fixed) = [1, 2, 3];
assert_checkerror("check_rest(broken, 5)", "state.histories");

// The initial input of a delay lasts up to the start, whenever that is.
late = scicosim(first, 1, 3.5, sim, "run", tol);
check_near(late.x(1), (1.5 ^ 2 - 1) / 2, 1e-6);
