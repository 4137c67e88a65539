exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

function k = port(gui, number)
    k = add(gui);
    change(k, "ipar", number);
endfunction

function k = tagged(gui, tag, visibility)
    k = add(gui);
    change(k, "opar", list(tag));
    change(k, "ipar", visibility);
endfunction

function k = source(label)
    k = sketch(label, [0, 1, 0, 0], "t");
endfunction

function k = sink(label)
    k = sketch(label, [1, 0, 0, 0], "u");
endfunction

function label = feeder(scs_m, label)
    [models, signals] = c_pass1(scs_m);
    for row = 1:size(signals, 1)
        if models(signals(row, 3)).label == label then
            label = models(signals(row, 1)).label;
            return
        end
    end
    label = "";
endfunction

// A super block's ports go by their numbers, and its blocks take its place.
second = port("IN_f", 2);
gain = sketch("gain", [1, 1, 0, 0], "u");
wire(second, gain);
wire(gain, port("OUT_f", 1));
wire(port("IN_f", 1), port("OUT_f", 2));
inner = super_block(finish(), "inner");
a = source("a");
box = put(inner);
wire(a, box);
wire(source("b"), [box, 2]);
wire(box, sink("c"));
wire([box, 2], sink("d"));
scs_m = finish();
assert_checkequal([feeder(scs_m, "gain"), feeder(scs_m, "c"), feeder(scs_m, "d")], ["b", "gain", "a"]);
cpr = scicos_compile(scs_m);
assert_checkequal(cpr.sim.paths(2), "inner/gain (SKETCH)");
assert_checkequal(cpr.corinv(2), [2, 2]);
assert_checkequal(cpr.cor(2)(2), 2);

// The two passes give what the one step gives.
[models, signals, events, cor, corinv, ok] = c_pass1(scs_m);
[state, sim] = c_pass2(models, signals, events, cor, corinv)(1:2);
assert_checktrue(ok);
assert_checkequal(state, cpr.state);
assert_checkequal(list(sim.cord, sim.inplnk), list(cpr.sim.cord, cpr.sim.inplnk));
assert_checkerror("c_pass2(models, [1 1 2 7], events, cor, corinv)", "row 1 of argument 2 names a port");

// A super block that only seems to close a loop is none.
gain = sketch("gain", [1, 1, 0, 0], "u");
wire(port("IN_f", 1), gain);
wire(gain, port("OUT_f", 1));
wire(source("inside"), port("OUT_f", 2));
box = put(super_block(finish(), "box"));
wire([box, 2], box);
sim = scicos_compile(finish()).sim;
assert_checkequal(table_text(sim, sim.cord), "inside:0 gain:1");

gain = sketch("Kp", [1, 1, 0, 0], "u");
wire(port("IN_f", 1), gain);
wire(gain, port("OUT_f", 1));
box = put(super_block(finish(), "Controller"));
adder = sketch("Sum", [2, 1, 0, 0], "u");
wire(source("sine"), adder);
wire(adder, box);
wire(box, [adder, 2]);
scs_m = finish();
assert_checkerror("scicos_compile(scs_m)", ..
                  "algebraic loop: Controller/Kp (SKETCH) → Sum (SKETCH) → Controller/Kp");
sim = scicos_compile(scs_m, "solve_loops").sim;
assert_checkequal(table_text(sim, sim.cord), "sine:0 {Sum:-3 Kp:-1}");

// Splits and event sums vanish, and an event that arrives twice counts once.
splitter = add("CLKSPLIT_f");
merger = add("CLKSOMV_f");
trigger(ticker("clock", 0), splitter);
trigger(splitter, merger);
trigger([splitter, 2], [merger, 2]);
trigger(merger, [sketch("listener", [0, 0, 2, 0], ""), 2]);
assert_checkequal(event_text(scicos_compile(finish()).sim, "clock"), "clock:1 listener:2");

// A FROM takes the nearest GOTO that it can see.
wire(source("scoped"), tagged("GOTO", "S", 2));
wire(source("global"), tagged("GOTO", "G", 3));
wire(source("hidden"), tagged("GOTO", "L", 1));
senders = super_block(finish(), "senders");
wire(tagged("FROM", "S", []), sink("sees scoped"));
receivers = super_block(finish(), "receivers");
put(senders);
put(receivers);
tagged("GotoTagVisibility", "S", []);
scope = super_block(finish(), "scope");
put(scope);
wire(tagged("FROM", "G", []), sink("sees global"));
scs_m = finish();
assert_checkequal([feeder(scs_m, "sees scoped"), feeder(scs_m, "sees global")], ["scoped", "global"]);
put(scope);
wire(source("local"), tagged("GOTO", "G", 1));
wire(tagged("FROM", "G", []), sink("sees local"));
assert_checkequal(feeder(finish(), "sees local"), "local");

put(scope);
wire(tagged("FROM", "S", []), sink("outside the scope"));
wire(tagged("FROM", "L", []), sink("outside the diagram"));
wire(source("again"), tagged("GOTO", "G", 3));
wire(source("undeclared"), tagged("GOTO", "U", 2));
scs_m = finish();
for part = ["FROM#2: no GOTO with the tag ""S"""; "FROM#5: no GOTO with the tag ""L"""
            "the tag ""G"", as does scope/senders/GOTO#5"; "the tag ""U"" is scoped"]'
    assert_checkerror("scicos_compile(scs_m)", part);
end

trigger(ticker("clock", 0), tagged("CLKGOTO", "T", 1));
trigger(tagged("CLKFROM", "T", []), sketch("listener", [0, 0, 1, 0], ""));
assert_checkequal(event_text(scicos_compile(finish()).sim, "clock"), "clock:1 listener:1");

// VirtualCLK0 takes the place of time for the blocks at its level and below.
source("sine");
below = super_block(finish(), "below");
put(below);
trigger(port("CLKINV_f", 1), add("VirtualCLK0"));
box = put(super_block(finish(), "box"));
trigger(ticker("clock", 0), box);
sim = scicos_compile(finish()).sim;
assert_checkequal(sim.cord, []);
assert_checkequal(event_text(sim, "clock"), "sine:0 clock:1");

// A block with an open input is left out, and what it fed reads zero. A round sum just loses the input.
warning("off");
wire(sketch("open", [1, 1, 0, 0], "u"), sink("starved"));
adder = add("SUM_f", [], "round");
wire(source("sine"), [adder, 3]);
sim = scicos_compile(finish()).sim;
assert_checkequal(sim.labels, ["starved"; "round"; "sine"]);
assert_checkequal(sim.inpptr, [1; 2; 3; 3]);

// So is a whole super block. BIGSOM_f has no spare input.
wire(port("IN_f", 1), sink("inside"));
wire(source("sine"), port("OUT_f", 1));
wire(put(super_block(finish(), "open")), sink("starved"));
wire(source("outside"), add("BIGSOM_f"));
assert_checkequal(scicos_compile(finish()).sim.labels, ["starved"; "outside"]);

port("IN_f", 1);
wire(sketch("open", [1, 1, 0, 0], "u"), port("OUT_f", 1));
box = put(super_block(finish(), "box"));
wire(source("sine"), box);
scs_m = finish();
assert_checkerror("scicos_compile(scs_m)", "box (SUPER_f): input 1 is not connected inside");
assert_checkerror("scicos_compile(scs_m)", "box/open (SKETCH): input 1 is not connected, and an output");

port("IN_f", 1);
port("IN_f", 3);
put(super_block(finish(), "box"));
twice = sink("twice");
wire(source("a"), twice);
wire(source("b"), twice);
wire([source("c"), 2], sink("d"));
wire(99, sink("e"));
scs_m = finish();
for part = ["box/IN_f#2: this input port has the number 3"; "input 1 is fed by both a (SKETCH) and b (SKETCH)"
            "c (SKETCH): link #9 is attached to output 2"; "ends on object #99, which is no block"]'
    assert_checkerror("scicos_compile(scs_m)", part);
end
[models, signals, events, cor, corinv, ok] = c_pass1(scs_m);
assert_checkfalse(ok);

// A round product needs both inputs. A link that starts nowhere keeps its block, and carries zero.
wire(source("sine"), add("PROD_f", [], "product"));
adder = add("BIGSOM_f", [], "sum");
wire(source("other"), adder);
put(scicos_link(from = [0, 0, 0], to = [adder, 2, 1]));
assert_checkequal(gsort(scicos_compile(finish()).sim.labels), ["sum"; "sine"; "other"]);
