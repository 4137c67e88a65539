// Gains, sums, products and functions of each element, against their formulas.
exec(get_absolute_file_path("arithmetic.sce") + "fixtures/rig.sci", -1);

A = [1, 2; 3, 4];
u = [0.3; 0.9];

check_block("GAINBLK", "2.5", "A", 2.5 * A);
check_block("GAINBLK", ["[1, 2; 3, 4; 5, 6]"; "0"], "A", [1, 2; 3, 4; 5, 6] * A);
check_block("GAINBLK", ["2 * %i"; "0"], "A + %i", 2 * %i * (A + %i));
check_block("GAINBLK", ["int8(3)"; "0"], "int8([50, -50])", int8([-106, 106]));
check_block("GAINBLK", ["int8(3)"; "1"], "int8([50, -50])", int8([127, -128]));
check_refused("GAINBLK", ["int8(3)"; "2"], "int8(50)", "overflow: 150");
for name = ["GAINBLK_f", "GAIN_f"]
    check_block(name, "A", "u", A * u);
end

check_block("SUMMATION", "[1; -1]", ["A"; "A .^ 2"], A - A .^ 2);
check_block("SUMMATION", ["1"; "3"; "0"], ["1"; "2"; "4"], 7);
check_block("SUMMATION", ["1"; "1"; "0"], "A", 10);
check_block("SUMMATION", ["2"; "[-1, 1]"; "0"], ["1 + %i"; "3 * %i"], -1 + 2 * %i);
types = ["int32", "int16", "int8", "uint32", "uint16", "uint8"];
for k = 1:6
    largest = 2 ^ (32 / 2 ^ modulo(k - 1, 3) - bool2s(k <= 3)) - 1;
    terms = types(k) + ["(largest)"; "(1)"];
    check_block("SUMMATION", string([k + 2; 2; 0]), terms, evstr(types(k) + "(largest + 1)"));
    check_block("SUMMATION", string([k + 2; 2; 1]), terms, evstr(terms(1)));
end
check_refused("SUMMATION", "[1, 2]", [], "each sign must be +1 or -1");
check_block("BIGSOM_f", "[2; -3; 1]", ["u"; "2 * u"; "[1; 1]"], 1 - 4 * u);
check_block("SUM_f", [], ["u"; ""; "2 * u"], 3 * u);
check_block("SOM_f", "[1; -1; 2]", ["1"; "10"; "100"], 191);

check_block("PRODUCT", "[1; -1; 1]", ["u"; "[2; 4]"; "u"], u .^ 2 ./ [2; 4]);
check_block("PRODUCT", "1", "[2; 3; 4]", 24);
check_block("PRODUCT", ["[1; -1]"; "0"], ["1"; "0"], 1 / %eps);
check_refused("PRODUCT", [], ["1"; "0"], "division by zero: input 2");
check_block("PROD_f", [], ["u"; "u"], u .^ 2);

check_block("SINBLK_f", [], "u", sin(u));
check_block("COSBLK_f", [], "u", cos(u));
check_block("TANBLK_f", [], "u", tan(u));
check_block("ABSBLK_f", [], "[-2; 3]", [2; 3]);
for name = ["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "atanh"]
    check_block("TrigFun", name, "u", evstr(name + "(u)"));
end
check_block("TrigFun", "acosh", "1 + u", acosh(1 + u));
check_refused("TrigFun", "sec", "u", "must be one of sin, cos");
for name = ["INVBLK", "INVBLK_f"]
    check_block(name, [], "u", 1 ./ u);
    check_refused(name, [], "0", "division by zero");
end
check_block("INVBLK", "0", "0", 1 / %eps);
check_block("POWBLK_f", "1.5", "u", u .^ 1.5);
check_block("POWBLK_f", "3", "-2", -8);
check_refused("POWBLK_f", "0.5", "-1", "no real power");
check_block("LOGBLK_f", "10", "u", log10(u));
check_refused("LOGBLK_f", [], "0", "no real logarithm");
check_block("EXPBLK_m", "2", "A", 2 .^ A);
check_block("EXPBLK_f", [], "u", exp(u));
check_block("MAX_f", [], "[2; 5; -7]", 5);
check_block("MIN_f", [], "[2; 5; -7]", -7);

values = [-1.7; -1; -0.2; 0; 0.3; 1.3];
roundings = ["round", "int", "floor", "ceil"];
for method = 1:4
    check_block("QUANT_f", ["0.5"; string(method)], "values", ..
                0.5 * evstr(roundings(method) + "(2 * values)"));
end

gains = struct("first", 3, "others", [5, 7]);
check_block("EXPRESSION", [], ["1"; "0.5"], sin(0.5) ^ 2);
check_block("EXPRESSION", ["2"; "gains.first * u1 - gains.others(2) / u2 + norm([3, 4])"], ["2"; "4"], 9.25);
check_block("EXPRESSION", ["1"; "max(u1, %u3) + (u2 <> 0 & ~u1) - floor(-u3)"], "[0; 1; 2.5]", 6.5);
check_block("EXPRESSION", ["2"; "atan(u1, u2) + sqrt(abs(u2)) ^ 2"], ["1"; "-2"], atan(1, -2) + 2);
check_block("EXPRESSION", ["2"; "gamma(u1) + max(u1, u2, %pi) * sum(1:3)"], ["4"; "5"], 36);
check_refused("EXPRESSION", ["1"; "absent(u1)"], "1", "Undefined variable: absent");
check_refused("EXPRESSION", ["1"; "sqrtm(u1)"], "-1", "the formula gives");
check_refused("EXPRESSION", ["2"; "u3"], ["1"; "1"], "uses u3");
check_refused("EXPRESSION", ["1"; "u3"], "[1; 2]", "the input stops at u2");
check_refused("EXPRESSION", ["1"; "u1 * unknown"], "1", "Undefined variable: unknown");
check_refused("EXPRESSION", ["1"; "1 / u1"], "0", "infinite");
