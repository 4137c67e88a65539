exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

function [clock, hold] = sampled_source()
    clock = ticker("clock", 0);
    hold = sketch("hold", [0, 1, 1, 0], "");
    trigger(clock, hold);
endfunction

function k = condition(label, clock, input)
    k = sketch(label, [1, 0, 1, 2], "ul");
    trigger(clock, k);
    wire(input, k);
endfunction

// What reads both branches comes after them, and outside.
[clock, hold] = sampled_source();
choice = condition("if", clock, hold);
yes = sketch("yes", [0, 1, 1, 0], "");
no = sketch("no", [0, 1, 1, 0], "");
merge = sketch("merge", [2, 1, 0, 0], "u");
trigger(choice, yes);
trigger([choice, 2], no);
wire(yes, merge);
wire(no, [merge, 2]);
wire(merge, sketch("after", [1, 0, 0, 0], "u"));
assert_checkequal(event_text(scicos_compile(finish()).sim, "clock"), ..
                  "clock:1 hold:1 if{yes:1 merge:1|no:1 merge:2} after:1");

// A block is called once, with the bits of all the ports that fire together.
[clock, hold] = sampled_source();
both = sketch("both", [0, 0, 3, 0], "");
trigger(condition("if1", clock, hold), both);
trigger(condition("if2", clock, hold), [both, 2]);
trigger(clock, [both, 3]);
assert_checkequal(event_text(scicos_compile(finish()).sim, "clock"), ..
                  "clock:1 hold:1 if1{if2{both:7|both:5}|if2{both:6|both:4}}");

// Blocks that never run together close no loop.
[clock, hold] = sampled_source();
choice = condition("if", clock, hold);
p = sketch("p", [1, 1, 1, 0], "u");
q = sketch("q", [1, 1, 1, 0], "u");
wire(p, q);
wire(q, p);
trigger(choice, p);
trigger([choice, 2], q);
assert_checkequal(event_text(scicos_compile(finish()).sim, "clock"), "clock:1 hold:1 if{p:1|q:1}");

// Branches in continuous time carry no event, and only the copy that runs there watches a surface.
sine = sketch("sine", [0, 1, 0, 0], "t");
choice = sketch("if", [1, 0, 0, 2], "ulg");
follower = sketch("follower", [1, 1, 2, 0], "u");
wire(sine, choice);
wire(sine, follower);
trigger(choice, follower);
trigger(ticker("clock", 0), [follower, 2]);
sim = scicos_compile(finish()).sim;
assert_checkequal(table_text(sim, sim.cord), "sine:0 if{follower:-1|}");
assert_checkequal(event_text(sim, "clock"), "sine:0 clock:1 if{follower:3|follower:2}");
assert_checkequal(sim.zcptr($), 2);

// An event's value reaches a continuous branch at once, since a block there may latch it.
pulse = sketch("pulse", [0, 1, 1, 0], "t");
choice = sketch("if", [1, 0, 0, 2], "ul");
latch = sketch("latch", [1, 1, 1, 0], "u");
trigger(ticker("clock", 0), pulse);
wire(pulse, choice);
wire(pulse, sketch("unread", [1, 1, 0, 0], "u"));
wire(sketch("sine", [0, 1, 0, 0], "t"), latch);
trigger(choice, latch);
assert_checkequal(event_text(scicos_compile(finish()).sim, "clock"), "pulse:1 clock:1 sine:0 if{latch:-1|}");

// A condition on a constant is always active, as in Xcos.
choice = sketch("if", [1, 0, 0, 2], "ul");
wire(sketch("constant", [0, 1, 0, 0], ""), choice);
trigger(choice, sketch("p", [0, 1, 1, 0], ""));
sim = scicos_compile(finish()).sim;
assert_checkequal(table_text(sim, sim.cord), "if{p:-1|}");

// A chain of if-then-else stages gives tables that grow in proportion.
[clock, signal] = sampled_source();
stages = 300;
for stage = 1:stages
    choice = sketch("if", [1, 0, 0, 2], "ul");
    selector = sketch("select", [1, 1, 2, 0], "u");
    wire(signal, choice);
    wire(signal, selector);
    trigger(choice, selector);
    trigger([choice, 2], [selector, 2]);
    signal = selector;
end
assert_checkequal(size(scicos_compile(finish()).sim.ordclk, 1), 2 + 3 * stages);

// Tables that must be exponential are refused.
[clock, hold] = sampled_source();
listener = sketch("listener", [0, 0, 25, 0], "");
for port = 1:25
    trigger(condition("if", clock, hold), [listener, port]);
end
assert_checkerror("scicos_compile(finish())", "listener (SKETCH): its activation depends on too many");

[clock, hold] = sampled_source();
choice = condition("if", clock, hold);
trigger(choice, choice);
assert_checkerror("scicos_compile(finish())", "loop of events: if (SKETCH) → if");

choice = sketch("if", [1, 0, 1, 2], "ul");
child = sketch("child", [0, 1, 1, 0], "");
trigger(ticker("clock", 0), choice);
trigger(choice, child);
wire(child, choice);
assert_checkerror("scicos_compile(finish())", "algebraic loop: if (SKETCH) → child (SKETCH) → if");
