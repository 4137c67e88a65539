// Functions, algorithms and assertions.
exec(get_absolute_file_path("algorithms.sce") + "fixtures/schematic.sci", -1);

// A function gives a parameter, is differentiated, and is solved backwards.
cubic = ["function cubic"
         "  input Real x;"
         "  input Real gain = 2, offset = gain / 2;"
         "  output Real y;"
         "protected"
         "  Real square = x * x;"
         "algorithm"
         "  y := square * x + x;"
         "  y := gain * y + offset;"
         "end cubic;"];
run = run_model(["y1", "y2", "y3"], [cubic
                                     "parameter Real k = cubic(1, offset = 3);"
                                     "Real y1 = k + cubic(time), y2 = der(cubic(time, 4)), y3;"
                                     "equation cubic(y3, 1, 0) = time;"], 1);
t = run.t;
assert_near(run.y1, 7 + 2 * (t .^ 3 + t) + 1, 1e-6);
assert_near(run.y2, 4 * (3 * t .^ 2 + 1), 1e-6);
assert_near(run.y3 .^ 3 + run.y3, t, 1e-6);

// A table, searched by a loop that is left when the simulation decides.
run = run_model("y", ["function look_up"
                      "  input Real x, xs[:], ys[size(xs, 1)];"
                      "  output Real y;"
                      "algorithm"
                      "  if x < xs[1] then y := ys[1]; return; end if;"
                      "  y := ys[end];"
                      "  for i in 2:size(xs, 1) loop"
                      "    if x < xs[i] then"
                      "      y := ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);"
                      "      break;"
                      "    end if;"
                      "  end for;"
                      "  y := 2 * y - ys[1] + (x - xs[1]);"
                      "end look_up;"
                      "Real y = look_up(time, {0.205, 0.4, 0.8}, {1, 3, 2});"], 1);
table = interp1([0, 0.205, 0.4, 0.8, 1], [1, 1, 3, 2, 2], run.t);
assert_near(run.y, 2 * table - 1 + max(run.t - 0.205, 0), 1e-6);

// Recursion, while, an array as an output, several outputs, and a package whose sin hides no other.
run = run_model(["y1", "y2", "y3", "y4"], ..
                ["package Tools"
                 "  function sin input Real x; output Real y = -x; end sin;"
                 "  function factorial input Integer n; output Integer f;"
                 "  algorithm f := if n > 1 then n * factorial(n - 1) else 1; end factorial;"
                 "  function powers input Real x; input Integer n; output Real p[n], total, count = 0;"
                 "  algorithm"
                 "    while count < size(p, 1) loop count := count + 1; p[count] := x ^ count; end while;"
                 "    total := sum(p);"
                 "  end powers;"
                 "end Tools;"
                 "Real y1 = Tools.factorial(5) + Tools.sin(time) + Modelica.Math.sin(time) + sin(time);"
                 "Real y2[3], y3, y4;"
                 "equation (y2, , y3) = Tools.powers(time, 3);"
                 "algorithm (, y4) := Tools.powers(time, 2);"], 1);
t = run.t;
assert_near(run.y1, 120 - t + 2 * sin(t), 1e-6);
assert_near([run.y2, run.y3, run.y4], [t, t .^ 2, t .^ 3, 3 + 0 * t, t + t .^ 2], 1e-6);

// A nested function or model reads the parameters around it as they were modified.
run = run_model("y", ["model Outer"
                      "  parameter Real k = 1;"
                      "  function scaled input Real x; output Real z = k * x; end scaled;"
                      "  model Inner Real z = k; end Inner;"
                      "  Inner part;"
                      "  Real z = scaled(time) + part.z;"
                      "end Outer;"
                      "Outer three(k = 3); Real y = three.z;"], 1);
assert_near(run.y, 3 * run.t + 3, 1e-7);

// A model's algorithm runs in order, from the start values, and its relations are events.
run = run_model(["y", "ysum", "yabove", "ystate"], ..
                ["Real y, ysum(start = 10), ystate; Integer yabove;"
                 "initial algorithm ystate := 1; ystate := 2 * ystate;"
                 "equation der(ystate) = y;"
                 "algorithm"
                 "  y := time;"
                 "  if y > 0.505 then y := 0; elseif y > 0.255 then y := 1; end if;"
                 "  yabove := 0;"
                 "  for i in 1:3 loop"
                 "    ysum := ysum + i * y;"
                 "    if time > i / 4 + 0.005 then yabove := yabove + 1; end if;"
                 "  end for;"], 1);
t = run.t;
y = t .* (t < 0.255) + (t > 0.255 & t < 0.505);
assert_near([run.y, run.ysum, run.yabove], [y, 10 + 6 * y, floor(max(0, 4 * (t - 0.005)))], 1e-6);
assert_near(run.ystate($), 2 + 0.255 ^ 2 / 2 + 0.25, 1e-7);

// At an event, a statement sees the old value of what is set after it, and the new value of what was set before.
run = run_model(["ya", "yb", "y", "ytwice"], ..
                ["Integer ya(start = 0), yb(start = 1); Real next, y, ytwice;"
                 "equation der(y) = 1;"
                 "algorithm"
                 "  when sample(0.505, 1) then next := ya + yb; ya := yb; reinit(y, 0); end when;"
                 "  when sample(0.505, 1) then yb := next; end when;"
                 "  ytwice := 2 * yb;"], 5);
fibonacci = [0; 1; 1; 2; 3; 5; 8];
ticks = floor(run.t + 0.495);
assert_near([run.ya, run.yb, run.ytwice / 2], [fibonacci(ticks + 1), fibonacci(ticks + 2) * [1, 1]], 1e-9);
assert_near(run.y, run.t - (ticks > 0) .* (ticks - 0.495), 1e-6);

// Random programs mean the same in Modelica and in Scilab.
function [modelica, scilab] = statements(depth)
    names = ["a", "b", "c"];
    first = names(pick(3));
    second = names(pick(3));
    if depth == 0 then
        value = msprintf("%s / 2 + %d * x - %s", first, pick(5), second);
        target = names(pick(3));
        modelica = target + " := " + value + ";";
        scilab = target + " = " + value + ";";
        return
    end
    condition = msprintf("%s > %s + %.4f", first, second, rand() - 0.5);
    forms = ["A B", "if ? then A else B end_if;", "for_k A if ? then break; end_if; B end_for;", ..
             "A if ? then return; end_if; B"];
    form = strsubst(forms(pick(4)), "?", condition);
    [modelica_a, scilab_a] = statements(depth - 1);
    [modelica_b, scilab_b] = statements(depth - 1);
    modelica = replaced(form, ["end_", "end "; "for_k", "for k in 1:2 loop"; "A", modelica_a; "B", modelica_b]);
    scilab = replaced(form, ["end_if", "end"; "end_for", "end"; "for_k", "for k = 1:2,"; "A", scilab_a; "B", scilab_b]);
endfunction

function text = replaced(text, pairs)
    for pair = pairs'
        text = strsubst(text, pair(1), pair(2));
    end
endfunction

rand("seed", 3);
for trial = 1:12
    [modelica, scilab] = statements(3);
    run = run_model("y", ["function f input Real x; output Real a = x; protected Real b = 1, c = -x;"
                          "algorithm " + modelica + " end f;"
                          "discrete Real y; equation when sample(0.005, 0.1) then y = f(time); end when;"], 1);
    clear f
    deff("a = f(x)", ["a = x; b = 1; c = -x;"; scilab]);
    assert_near(run.y(2:10:$), feval(0.005 + (0:9)' / 10, f), 1e-7);
end

// An assertion stops the run at the instant when it breaks, and only if it is in force.
positive = ["function root input Real x; output Real y;"
            "algorithm assert(x >= 0.25, ""too \""low\"": "" + String(x) + "" < "" + String(1 / 4));"
            "y := sqrt(x); end root;"];
assert_model_refused([positive; "Real y = root(1 - time);"], "at time 0.75");
assert_model_refused([positive; "Real y = root(1 - time);"], ..
                     "an assertion of M1 (MBLOCK) fails (M, line 3): too ""low"": <x> < 0.25");
assert_model_refused([positive; "Real y = root(0.1);"], "M, line 3: an assertion fails: too ""low"": 0.1 < 0.25");
run = run_model("y", [positive; "Real y = if 1 - time >= 0.25 then root(1 - time) else 0.5;"], 1);
assert_near(run.y, sqrt(max(1 - run.t, 0.25)), 1e-6);
assert_model_refused("Real y; equation der(y) = 2; assert(y < 1, ""full"");", "at time 0.5");
assert_model_refused("Real y = time; equation assert(y > 0.5, ""early"");", "at time 0:");
assert_model_refused("Real y = time; equation when sample(0.1, 0.2) then assert(y < 0.4, """"); end when;", ..
                     "at time 0.5");

// Neither a first guess nor a step past a crossing breaks one.
run = run_model("y", ["Real y(start = 1), v, five;"
                      "equation der(y) = v; der(v) = -2; five ^ 3 + five = 130;"
                      "when y < 0 then reinit(v, -v); end when;"
                      "assert(noEvent(y > -1e-6), ""fell through""); assert(five > 4, ""a guess"");"], 4);
assert_near(run.y, 1 - (pmodulo(run.t + 1, 2) - 1) .^ 2, 1e-5);

// A signal that jumps at an event.
user_block = modelica_block("u", "y", "model M Real u, y = u; equation assert(u < 0.5, ""high""); end M;");
assert_checkerror("simulate(schematic([""U STEP_FUNCTION u : 0.3 | 0 | 1""; ""X user_block u y""], 1))", ..
                  "at time 0.3");

// Mistakes.
function assert_call_refused(statements, call, message)
    assert_model_refused(["function f input Real x; output Real z; algorithm"; statements + " end f;"
                          "Real y = " + call + ";"], message);
endfunction

assert_call_refused("z := x;", "f()", "line 4: f() needs a value for x");
assert_call_refused("z := x;", "f(1, 2)", "f() has no input 2");
assert_call_refused("z := x;", "f(1, x = 2)", "f() is given x twice");
assert_call_refused("z := x;", "f(w = 2)", "f() has no input w");
assert_call_refused("z := x;", "f({1, 2})", "line 4: x is given 2 values, but takes 1");
assert_call_refused("z := x;", "sin(x = 1)", "only a function of your own takes x by name");
assert_call_refused("z := x;", "Resistor(1)", "Resistor is called, but is not a function");
assert_call_refused("z = x;", "f(1)", "line 3: "":="" is expected");
assert_call_refused("", "f(1)", "line 2: z has not been given a value");
assert_call_refused("z := z + x;", "f(1)", "line 3: z has not been given a value");
assert_call_refused("z := f(x);", "f(1)", "defined by itself");
assert_call_refused("z := x; while z < 5 loop z := z + 1; end while;", "f(time)", "length depends on a variable");
assert_call_refused("while true loop end while;", "f(1)", "has not ended after 100000 rounds");
assert_call_refused("break;", "f(1)", "break belongs in a loop");
assert_call_refused("y := 1;", "f(1)", "this algorithm cannot set");
assert_model_refused("parameter Real k = 1; Real y; algorithm k := 2;", "cannot set the parameter k");
assert_model_refused("Real y; algorithm y := 1; when time > 1 then y := 2; end when;", "both inside and outside");
assert_model_refused("Real y; algorithm y := 1; equation y = 2;", "too many equations");
assert_model_refused("function f output Real z; external ""C""; end f;", "does not have ""external""");
