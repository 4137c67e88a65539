// The fixed-step solver of generated code, against closed forms.
exec(get_absolute_file_path("continuous.sce") + "fixtures/generated.sci", -1);

// The response of a lag to a sine. Halving the step divides the error by 16.
scs_m = scicos_diagram();
scs_m.props.tf = 4;
[scs_m, clock] = scicos_add(scs_m, "CLOCK_c", ["0.4", "0"]);
[scs_m, sine] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "0"]);
[scs_m, lag] = add_chain(scs_m, sine, list("CLR", ["1", "1 + s"]));
scs_m = add_recorder(scs_m, lag, clock, "lag");
function distance = lag_error()
    rows = generated_rows("smooth", "lag");
    t = rows(:, 1);
    distance = norm(rows(:, 2) - (sin(t) - cos(t) + exp(-t)) / 2, %inf);
endfunction
run_generated(scs_m, "smooth", "--step 0.1");
coarse = lag_error();
run_command("smooth/program --csv smooth --step 0.05");
assert_checktrue(coarse < 1e-6);
assert_checkalmostequal(coarse / lag_error(), 16, 0.1);

// Crossings are located far more finely than the step, modes follow them, and delays look back.
scs_m = scicos_diagram();
scs_m.props.tf = 10;
scs_m.props.tol(1:2) = 1e-9;
[scs_m, clock] = scicos_add(scs_m, "CLOCK_c", ["0.25", "0"]);
[scs_m, cosine] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "%pi / 2"]);
[scs_m, crossing] = add_chain(scs_m, cosine, "ZCROSS_f");
scs_m = add_recorder(scs_m, cosine, crossing, "zeros_met");
[scs_m, area] = add_chain(scs_m, cosine, list("ABS_VALUE", "1"), "INTEGRAL_f");
scs_m = add_recorder(scs_m, area, clock, "area");
[scs_m, stairs] = add_chain(scs_m, cosine, list("EXPRESSION", ["1", "abs(u1) + floor(0.4 * u1 + 0.5) + (u1 > 2)", "1"]), ..
                            "INTEGRAL_f");
scs_m = add_recorder(scs_m, stairs, clock, "formula");
[scs_m, delayed] = add_chain(scs_m, cosine, list("TIME_DELAY", ["1.1", "1", "200"]));
scs_m = add_recorder(scs_m, delayed, clock, "delayed");
run_generated(scs_m, "switched", "--step 0.002");
assert_checkalmostequal(generated_rows("switched", "zeros_met")(:, 1), %pi * [0.5; 1.5; 2.5], 1e-12);
t = (0:0.25:9.75)';
turns = round(t / %pi);
expected = 2 * turns + sin(t - %pi * turns);
assert_checkalmostequal(generated_rows("switched", "area"), [t, expected], 1e-10, 1e-10);
assert_checkalmostequal(generated_rows("switched", "formula"), [t, expected], 1e-10, 1e-10);
assert_checkalmostequal(generated_rows("switched", "delayed")(:, 2), cos(max(t - 1.1, 0)), 0, 1e-4);

scicos_simulate(scs_m, "native");
assert_checkalmostequal(zeros_met.time, %pi * [0.5; 1.5; 2.5], 1e-9);
assert_checkalmostequal(area.values, expected, 1e-6, 1e-6);

// A stiff chain takes the very same steps in a native run, since the solver has the same sparse Jacobian.
scs_m = scicos_diagram();
scs_m.props.tf = 2;
[scs_m, clock] = scicos_add(scs_m, "CLOCK_c", ["0.25", "0"]);
[scs_m, last] = scicos_add(scs_m, "GENSIN_f", ["1", "1", "0"]);
for i = 1:60
    [scs_m, last] = add_chain(scs_m, last, list("CLR", ["1", "1 + s / " + string(10 ^ (2 + modulo(i, 3)))]));
end
scs_m = add_recorder(scs_m, last, clock, "stiff");
scicos_simulate(scs_m);
usual = stiff;
scicos_simulate(scs_m, "native");
assert_checkalmostequal(stiff.values, usual.values, 1e-13, 1e-13);
