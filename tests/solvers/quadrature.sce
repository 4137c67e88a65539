function y = power_of(x, exponent)
    y = x ^ exponent;
endfunction
function y = bell(x)
    y = exp(-x ^ 2);
endfunction
assert_checkalmostequal(intg(%pi, 0, sin), -2, 1e-14);
assert_checkalmostequal(intg(0, 1, list(power_of, -0.5)), 2, 1e-10);
assert_checkalmostequal(intg(-%inf, %inf, bell), sqrt(%pi), 1e-10);
assert_checkerror("intg(0, 1, list(power_of, -1))", "intg: the ");
[y, estimate, code] = intg(0, 1, list(power_of, -1));
assert_checktrue(code > 0);

gain = 1000;
assert_checkalmostequal(integrate("gain * sin(t)", "t", 0, [%pi; 2 * %pi]), [2000; 0], 0, 1e-9);
assert_checkalmostequal(integrate("integrate(""x * y"", ""y"", 0, x)", "x", 0, 2), 2, 1e-12);
assert_checkalmostequal(integrate("if x < 1 then 1, else 2 * x, end", "x", 0, 2), 4, 1e-10);
assert_checkalmostequal(integrate(["if (x < 1) then"; "1"; "else"; "0"; "end"], "x", 0, 2), 1, 1e-10);
assert_checkerror("integrate(""if x > 1 then 1, end"", ""x"", 0, 2)", "must give 1 real number");
assert_checkerror("integrate(""%i * x"", ""x"", 0, 1)", "complex");

assert_checkalmostequal(intc(0, %i * %pi, exp), complex(-2, 0), 0, 1e-12);
assert_checkalmostequal(intl(0, 2 * %pi, 0, 3, list(power_of, -1)), 2 * %pi * %i, 0, 1e-12);

function z = product(x, y)
    z = x * y;
endfunction
assert_checkalmostequal(int2d(0, 1, 0, 2, product), 1, 1e-12);
assert_checkalmostequal(int2d([0; 0; 1], [0; 1; 0], product), 1 / 24, 1e-12);

assert_checkequal(inttrap([0 1 3], [1 2 4]), 7.5);
x = [0 0.5 2 3 4];
assert_checkalmostequal(intsplin(x, x .^ 3), 64, 1e-12);

function y = pair(x)
    y = [x(1) * x(2); sin(x(1))];
endfunction
for order = [1 2 4]
    [J, H] = numderivative(pair, [1 2], [], order, "blockmat");
    assert_checkalmostequal(J, [2 1; cos(1) 0], 0, 1e-6);
    assert_checkalmostequal(H, [0 1; 1 0; -sin(1) 0; 0 0], 0, 1e-4);
end
