// scicos_sweep: its columns, and that no case sees what another left behind.

function scs_m = constant_diagram(expression, context)
    scs_m = scicos_diagram();
    scs_m.props.tf = 0.5;
    scs_m.props.context = context;
    [scs_m, source] = scicos_add(scs_m, "CONST_m", expression);
    [scs_m, tick] = scicos_add(scs_m, "CLOCK_c", ["1", "0"]);
    [scs_m, sink] = scicos_add(scs_m, "TOWS_c", ["10", "y", "0"]);
    scs_m = scicos_trigger(scicos_connect(scs_m, source, sink), tick, sink);
endfunction

product = constant_diagram("a * b", "b = 1");
results = scicos_sweep(product, struct("a", 1:2, "b", [5; 7]), ["p = y.values"; "never = find(p < 0)"]);
assert_checkequal(fieldnames(results)', ["a", "b", "p", "never", "status", "message"]);
assert_checkequal([results.a, results.b, results.p], [1 5 5; 1 7 7; 2 5 10; 2 7 14]);
assert_checktrue(and(isnan(results.never)));
assert_checkfalse(isdef("y"));

// Values of other sizes change the structure, which is then compiled again.
sizes = list([1; 2], 3, [4; 5; 6]);
results = scicos_sweep(product, struct("a", sizes), "total = sum(y.values)", jobs = 1, ..
                       context = struct("b", 2), out = "sizes");
assert_checkequal(results.total, [6; 6; 30]);
assert_checkequal(results.a, sizes);
assert_checkequal(mgetl("sizes/results.csv")(2), "1,[1;2],6,ok,");

warning("off");
results = scicos_sweep(constant_diagram("length(word) + 1", ..
                                        "if word == ""bad"" then error(""No.""); end"), ..
                       struct("word", ["ab", "bad"]), ["n = y.values", "text = word + ""!"""]);
assert_checkequal(results.status, ["ok"; "failed"]);
assert_checkequal(results.message, [""; "in the context: No."]);
assert_checkequal(results.n, [3; %nan]);
assert_checkequal(results.text, ["ab!"; ""]);

// Globals.
global runs
runs = 10;
counting = constant_diagram("runs + a", ["global runs"; "runs = runs + 1"]);
assert_checkequal(scicos_sweep(counting, struct("a", 1:3), "n = y.values", jobs = 1).n, [12; 13; 14]);
assert_checkequal(runs, 10);

// The current folder, and files that are left open.
mkdir("inner");
moving = constant_diagram("a", "cd(""inner"")");
results = scicos_sweep(moving, struct("a", 1:3), "n = y.values", jobs = 1, out = "moved", traces = %t);
assert_checkequal(results.n, [1; 2; 3]);
assert_checkequal(size(listfiles("moved/traces/case-3"), "*"), 1);
opening = constant_diagram("a", "descriptor = mopen(""log.txt"", ""w"")");
results = scicos_sweep(opening, struct("a", 1:3), "n = descriptor", jobs = 1);
assert_checkequal(results.n, results.n([1; 1; 1]));

// A plot that fails costs no results.
results = scicos_sweep(product, struct("a", 1:2), "word = string(a)", plot = "word.png");
assert_checkequal(results.word, ["1"; "2"]);

// The statics of compiled code.
mputl(["static int calls;"; "void count(double *n) { *n = ++calls; }"], "count.c");
link(ilib_for_link("count", "count.c", [], "c"), "count", "c");
counting = constant_diagram("a + call(""count"", ""out"", [1, 1], 1, ""d"")", "");
assert_checkequal(scicos_sweep(counting, struct("a", 1:3), "n = y.values", jobs = 1).n, [2; 3; 4]);

// Draws follow their laws, and leave the session's generators alone.
generators = list(rand("seed"), grand("getsd"));
draws = ["a = uniform(2, 4)", "b = a + normal(10, 0.5)"];
many = scicos_sweep(product, [], [], draws = draws, samples = 400, seed = 7);
assert_checkequal(list(rand("seed"), grand("getsd")), generators);
assert_checktrue(min(many.a) >= 2 && max(many.a) < 4 && abs(mean(many.a) - 3) < 0.12);
assert_checktrue(abs(mean(many.b - many.a) - 10) < 0.1 && abs(stdev(many.b - many.a) - 0.5) < 0.08);
assert_checkequal(scicos_sweep(product, [], [], draws = draws, samples = 5, seed = 7).b, many.b(1:5));

assert_checkerror("scicos_sweep(product, struct(""a"", 1), [], job = 1)", "there is no option job");
assert_checkerror("scicos_sweep(product, 1:3)", "argument 2 must be a struct");
