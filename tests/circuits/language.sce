exec(get_absolute_file_path("language.sce") + "fixtures/schematic.sci", -1);

// Each function, and through der() its derivative.
for name = ["sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log", "log10", "sqrt"]
    run = run_model(["y", "yslope"], ["Real y = " + name + "(0.1 + time / 2);"
                                      "Real yslope = der(" + name + "(0.1 + time / 2));"], 1);
    deff("y = f(t)", "y = " + name + "(0.1 + t / 2)");
    assert_near(run.y, f(run.t), 1e-6);
    assert_near(run.yslope, (f(run.t + 1e-6) - f(run.t - 1e-6)) / 2e-6, 1e-5);
end
run = run_model(["y1", "y2", "y3"], ["Real s = 1 + time, y1 = der(s ^ s / (2 + s)), y2 = der(atan2(time, 2));"
                                     "Real y3 = -2 ^ 2 + 2 ^ -1 - abs(-time) * max(1, 2) + min({3, 1, 2});"], 1);
s = 1 + run.t;
assert_near(run.y1, s .^ s ./ (2 + s) .* (log(s) + 1 - 1 ./ (2 + s)), 1e-6);
assert_near(run.y2, 2 ./ (4 + run.t .^ 2), 1e-6);
assert_near(run.y3, -2.5 - 2 * run.t, 1e-6);

// Functions that jump.
run = run_model(["y1", "y2", "y3", "y4"], ["Real s = 7 * time - 3.001;"
                                           "Real y1 = floor(s), y2 = mod(s, 2), y3 = rem(s, 2), y4 = sign(s);"], 1);
s = 7 * run.t - 3.001;
assert_near([run.y1, run.y2, run.y3, run.y4], [floor(s), pmodulo(s, 2), modulo(s, 2), sign(s)], 1e-6);

// Whole numbers divide exactly, though 49 * (1 / 49) is less than 1.
run = run_model(["y1", "y2", "y3"], ["Integer n(start = 49), y1 = div(n, 49), y2 = mod(n, 49), y3 = integer(n / 49);"
                                     "equation when time > 2 then n = 0; end when;"], 1);
assert_near([run.y1 - 1, run.y2, run.y3 - 1], 0, 1e-9);

// Arrays, loops, and parameters that are declared after their use.
run = run_model(["y", "ysum"], ["Real y[n](start = {i for i in 1:n}), z[2](start = {1, 0}), ysum;"
                                "parameter Integer n = size(k, 1);"
                                "parameter Real k[:] = 1:3, A[2, 2] = [0, -1; 1, 0];"
                                "equation"
                                "for i in 1:n loop der(y[i]) = -k[i] * y[i]; end for;"
                                "der(z) = transpose(A) * z;"
                                "ysum = sum(y[2:end]) + z * {0, 1};"], 1);
assert_near(run.y, [exp(-run.t), 2 * exp(-2 * run.t), 3 * exp(-3 * run.t)], 1e-6);
assert_near(run.ysum, sum(run.y(:, 2:3), "c") - sin(run.t), 1e-6);

// Types, packages, inheritance and modifiers; the start value of an alias; an initial equation.
run = run_model(["y1", "y2"], ["type Level = Real(unit = ""m"", start = 4);"
                               "package Facts constant Real two = 2; end Facts;"
                               "partial model Decay parameter Real rate = 1 ""1/s""; Level x;"
                               "equation der(x) = -rate * x; end Decay;"
                               "extends Decay(rate = Facts.two) annotation(Icon(a = {1, (2)}));"
                               "model Tank extends Decay; end Tank;"
                               "Tank tanks[2](rate = {1, 3}, each x.start = 1);"
                               "Real y1 = x + tanks[2].x, y2, shown(start = 5), hidden, w;"
                               "initial equation w = 7;"
                               "equation shown = -hidden; der(hidden) = 1; der(w) = 0; y2 = hidden + w;"], 1);
assert_near(run.y1, 4 * exp(-2 * run.t) + exp(-3 * run.t), 1e-6);
assert_near(run.y2, 2 + run.t, 1e-7);

// A ball that keeps half its speed, with a counter that another when-clause watches.
run = run_model(["y", "ycount", "ytime"], ["Real y(start = 1), v; Integer ycount; discrete Real ytime;"
                                           "equation der(y) = v; der(v) = -2;"
                                           "when y < 0 then reinit(v, -v / 2); ycount = pre(ycount) + 1; end when;"
                                           "when ycount >= 2 then ytime = time; end when;"], 2.3);
t = run.t;
height = (t < 1) .* (1 - t .^ 2) + (t >= 1 & t < 2) .* (t - 1) .* (2 - t) + (t >= 2) .* (t - 2) .* (2.5 - t);
assert_near(run.y, height, 1e-6);
assert_near([run.ycount, run.ytime], [floor(t), 2 * (t > 2)], 1e-6);

// Hysteresis with pre(), an if-equation, elsewhen, sample() and initial().
run = run_model(["y", "yside", "yheld", "yfirst"], ..
                ["Real y, yheld, yfirst; Boolean falls; Integer yside;"
                 "equation falls = y > 1.005 or pre(falls) and y > -1.005;"
                 "if falls then der(y) = -1; else der(y) = 1; end if;"
                 "when y > 0.505 then yside = 1; elsewhen y < -0.505 then yside = -1; end when;"
                 "when sample(0.01, 1) then yheld = time; end when;"
                 "when initial() then yfirst = 3; end when;"], 4);
t = run.t;
assert_near(run.y, min(t, max(2.01 - t, t - 4.02)), 1e-6);
assert_near(run.yside, (t > 0.505) - 2 * (t > 2.515), 1e-9);
assert_near(run.yheld(2:$), floor(t(2:$) - 0.01) + 0.01, 1e-9);
assert_near(run.yfirst, 3, 0);

// A user's block with pins, made of the palette's models, and given parameters and a start value.
ladder = modelica_block("pin1", "pin2", ["model M"
                                         "  parameter Integer n = 1;"
                                         "  parameter Real R[n];"
                                         "  Pin pin1, pin2;"
                                         "  Resistor r[n](R = R);"
                                         "  Capacitor c(C = 1);"
                                         "  Real v = c.v;"
                                         "equation"
                                         "  connect(pin1, r[1].p);"
                                         "  for i in 2:n loop connect(r[i - 1].n, r[i].p); end for;"
                                         "  connect(r[n].n, c.p);"
                                         "  connect(c.n, pin2);"
                                         "end M;"]);
ladder.graphics.exprs.param = "[""n""; ""R""; ""v""]";
ladder.graphics.exprs.paramv = list("3", "[1, 2, 3] * scale", "0.5");
ladder.graphics.exprs.pprop = "[0; 0; 1]";
scs_m = schematic(["V ConstantVoltage a 0 : 1"; "A CurrentSensor a b y"; "X ladder b 0"], 1);
scs_m.props.context = "scale = 1 / 6";
run = simulate(scs_m);
assert_near(run.y, 0.5 * exp(-run.t), 1e-6);

// The default MBLOCK is a resistor and an inductor.
run = simulate(schematic(["V ConstantVoltage a 0 : 1"; "X MBLOCK a 0 y"], 0.003));
assert_near(run.y, 10 * (1 - exp(-1000 * run.t)), 1e-6);

// MPBLOCK reads a file, whose classes may be in the folders of %MODELICA_USER_LIBS.
mkdir("models");
mputl("model Lag Real u, y; equation der(y) = u - y; end Lag;", "models/Lag.mo");
mputl("model Plant extends Lag; end Plant;", "Plant.mo");
global %MODELICA_USER_LIBS
%MODELICA_USER_LIBS = "models";
plant = MPBLOCK("define");
plant.graphics.exprs = tlist(getfield(1, plant.graphics.exprs), """u""", """E""", """y""", """E""", "", list(), ..
                             "", "Plant.mo", []);
plant = MPBLOCK("set", plant);
run = simulate(schematic(["K CONST_m u : 2"; "X plant u y"], 1));
assert_near(run.y, 2 * (1 - exp(-run.t)), 1e-6);
