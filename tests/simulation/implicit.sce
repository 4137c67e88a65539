exec(get_absolute_file_path("implicit.sce") + "fixtures/parts.sci", -1);

// x' = u - y with the constraint y = 2 x, from a wrong guess of y. At x = 0.25 the state falls back to 0.
function block = constrained(block, flag)
    select flag
    case 0 then
        block.res = [block.xd(1) + block.x(2) - block.inptr(1); block.x(2) - 2 * block.x(1)];
    case 1 then
        block.outptr(1) = block.x(2);
    case 2 then
        block.x(1) = 0;
    case 7 then
        set_xproperty([1; -1]);
    case 9 then
        block.g = block.x(1) - 0.25;
    end
endfunction

[scs_m, one] = scicos_add(new_diagram(1), "CONST_m", "1");
[scs_m, k] = add_script(scs_m, "constrained", "sim", list("constrained", 10005), "state", [0; 7; 0; 0], ..
                        "in", 1, "out", 1, "nzcross", 1, "dep_ut", [%f, %t]);
scs_m = record_every(scicos_connect(scs_m, one, k), "y", k, 0.125);
period = log(2) / 2;
scicos_simulate(scs_m);
check_near(y.values, 1 - exp(-2 * modulo(y.time, period)), 1e-6);

// Explicit blocks join in, and enough of them make the Jacobian sparse. Each state integrates y.
for i = 1:20
    [scs_m, total] = scicos_add(scs_m, "INTEGRAL_f", string(i));
    scs_m = scicos_connect(scs_m, k, total);
end
Info = scicos_simulate(scs_m);
rest = 1 - 2 * period;
area = 2 * (period - 0.25) + rest - (1 - exp(-2 * rest)) / 2;
check_near(Info(2).state.x(3:22), (1:20)' + area, 1e-6);
check_near(Info(2).state.x($), 1 - exp(-2 * rest), 1e-5);

// A derivative is a problem of index 2. Its state starts far from its input.
[scs_m, sine] = scicos_add(new_diagram(3), "GENSIN_f", ["1", "1", "2"]);
[scs_m, slope] = scicos_add(scs_m, "DIFF_f", ["0", "0"]);
scicos_simulate(record_every(scicos_connect(scs_m, sine, slope), "cosine", slope, 0.5));
check_near(cosine.values, cos(cosine.time + 2), 1e-5);

// An algebraic loop: y = t - 3 sin(y) / 4.
[scs_m, ramp] = scicos_add(new_diagram(3), "TIME_f");
[scs_m, total] = scicos_add(scs_m, "BIGSOM_f", "[1; -0.75]");
[scs_m, bend] = scicos_add(scs_m, "SINBLK_f");
scs_m = record_every(scicos_connect(scs_m, ramp, [total, 1], bend, [total, 2]), "root", total, 0.25);
assert_checkerror("scicos_simulate(scs_m)", "algebraic loop");
scicos_simulate(scs_m, "solve_loops");
check_near(root.values + 0.75 * sin(root.values), root.time, 1e-10);

// y = 1 + y has no solution.
[scs_m, one] = scicos_add(new_diagram(1), "CONST_m", "1");
[scs_m, total] = scicos_add(scs_m, "BIGSOM_f", "[1; 1]");
scs_m = record_every(scicos_connect(scs_m, one, [total, 1], [total, 2]), "root", total, 0.25);
assert_checkerror("scicos_simulate(scs_m, ""solve_loops"")", "no solution of this algebraic loop");
