exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

// Constants run once, time runs all the rest, and an event brings up to date only what its blocks read.
scope = sketch("scope", [1, 0, 1, 0], "u");
gain = sketch("gain", [1, 1, 0, 0], "u");
integral = sketch("integral", [1, 1, 0, 0], "tx");
sine = sketch("sine", [0, 1, 0, 0], "t");
constant = sketch("constant", [0, 1, 0, 0], "");
adder = sketch("adder", [2, 1, 0, 0], "u");
wire(constant, adder);
wire(sine, [adder, 2]);
wire(adder, integral);
wire(integral, gain);
wire(gain, scope);
trigger(ticker("late", 0.1), scope);
ticker("as late", 0.1);
ticker("early", 0);
cpr = scicos_compile(finish());
sim = cpr.sim;
assert_checkequal(table_text(sim, sim.iord), "integral:0 sine:0 constant:0 gain:1 adder:3");
assert_checkequal(table_text(sim, sim.cord), "integral:0 sine:0 gain:1 adder:2");
assert_checkequal(table_text(sim, sim.oord), "integral:0 sine:0 adder:2");
assert_checkequal(sim.zord, []);
assert_checkequal(event_text(sim, "late"), "integral:0 late:1 gain:-1 scope:1");
assert_checkequal(sim.critev, [0; 0; 0]);

// The agenda is by date, then by block.
assert_checkequal(cpr.state.tevts, [0.1; 0.1; 0]);
assert_checkequal(cpr.state.evtspt, [2; 0; 1]);
assert_checkequal(cpr.state.pointi, 3);

// An inheriting block has a bit for each input. Only an event that reaches a derivative is critical.
first = sketch("first", [0, 1, 1, 0], "");
second = sketch("second", [0, 1, 1, 0], "");
trigger(ticker("a", 0), first);
trigger(ticker("b", 0), second);
adder = sketch("adder", [3, 1, 0, 0], "u");
integral = sketch("integral", [1, 1, 0, 0], "tx");
wire(first, adder);
wire(second, [adder, 2]);
wire(first, [adder, 3]);
wire(second, integral);
sim = scicos_compile(finish()).sim;
assert_checkequal(event_text(sim, "a"), "first:1 a:1 adder:5");
assert_checkequal(event_text(sim, "b"), "second:1 b:1 adder:2");
assert_checkequal(sim.critev, [0; 1]);

// Inheritance goes round a feedback loop.
hold = sketch("hold", [0, 1, 1, 0], "");
adder = sketch("adder", [2, 1, 0, 0], "u");
delay = sketch("delay", [1, 1, 0, 0], "");
trigger(ticker("a", 0), hold);
wire(hold, adder);
wire(adder, delay);
wire(delay, [adder, 2]);
assert_checkequal(event_text(scicos_compile(finish()).sim, "a"), "hold:1 delay:1 a:1 adder:3");

// Only blocks that run in continuous time keep their surfaces.
hold = sketch("hold", [0, 1, 1, 0], "");
trigger(ticker("a", 0), hold);
wire(hold, sketch("sampled", [1, 0, 0, 1], "ug"));
wire(sketch("sine", [0, 1, 0, 0], "t"), sketch("watched", [1, 0, 0, 1], "ug"));
sim = scicos_compile(finish()).sim;
assert_checkequal(sim.labels(sim.zcptr(2:$) > sim.zcptr(1:$ - 1)), "watched");
assert_checkequal(table_text(sim, sim.zord), "sine:0 watched:1");

// With an implicit block, the derivatives follow the states.
implicit = sketch("implicit", [0, 0, 0, 0], "t");
change(implicit, "sim", list("sketch", 10004));
change(implicit, "state", [1; 2; 3; 4]);
change(sketch("explicit", [0, 0, 0, 0], "t"), "state", 7);
cpr = scicos_compile(finish());
assert_checkequal(cpr.state.x, [1; 2; 7; 3; 4; 0]);
assert_checkequal(cpr.sim.xptr, [1; 3; 4]);
