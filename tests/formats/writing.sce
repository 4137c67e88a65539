// What is written comes back.

function block = unknown(values)
    model = scicos_model(sim = list("theirs", 4), in = [2; 1], in2 = [3; 1], intyp = [1; 5], out = -1, out2 = -2, ..
                         outtyp = -1, evtout = 1, firing = 0.25, state = [1; 2], rpar = %pi, ipar = [1; 2], ..
                         opar = values, dep_ut = [%t, %f], blocktype = "d", label = "mine", nzcross = 2);
    graphics = scicos_graphics(exprs = ["a<b & ""c""''" + ascii(10) + "é"; ""], pin = [0; 0], pout = 0, peout = 0, ..
                               in_implicit = ["E"; "I"], id = "<b>");
    block = scicos_block(gui = "THEIRS", graphics = graphics, model = model);
endfunction

function check_unknown_block(name, values)
    block = unknown(values);
    scicos_write(name, scicos_diagram(objs = list(block)));
    back = scicos_read(name).objs(1);
    for field = ["sim", "in", "in2", "intyp", "firing", "state", "rpar", "ipar", "opar", "dep_ut", "label", "nzcross"]
        assert_checkequal(back.model(field), block.model(field));
    end
    for field = ["exprs", "in_implicit", "id"]
        assert_checkequal(back.graphics(field), block.graphics(field));
    end
endfunction

// A block that Scilet does not know is kept whole, in every format.
values = list([0.1, 1 / 3; -%inf, 1e-310], [1 + %i, 2], int8([-1; 2]), uint32(4e9), [%t, %f], tlist(["t", "x"], list()));
for name = ["d.cosf", "d.cos", "d.xcos", "D.ZCOS"]
    check_unknown_block(name, values);
end
values = list(1 + %s ^ 2, 1 / %z, matrix(1:8, [2, 2, 2]), struct("a", {1, 2}), struct("b", "c"), {1; "a"}, list(1, , 2));
check_unknown_block("d.cosf", values);
exec("d.cosf", -1);
assert_checkequal(scs_m.objs(1).model.opar, values);
assert_checkerror("check_unknown_block(""d.xcos"", values)", "d.xcos: an Xcos file cannot hold");
assert_checkerror("scicos_write(""d.txt"", scs_m)", "must end in");

// Random values survive the native format exactly.
rand("seed", 5);
for trial = 1:20
    numbers = (rand(3, 2) - 0.5) .* 10 .^ round(600 * rand(3, 2) - 300);
    check_unknown_block("d.cosf", list(numbers, ascii(1 + floor(126 * rand(1, 30)))));
end

// Nothing derived is written: evaluating changes no byte, and changing a gain changes one line.
scs_m = scicos_read(get_absolute_file_path("writing.sce") + "fixtures/scilab-5.xcos");
scs_m.objs($ + 1) = CLOCK_c("define");
scs_m = scicos_evaluate(scs_m);
scicos_write("plain.cosf", scs_m);
scicos_write("evaluated.cosf", scicos_evaluate(scs_m, struct("slope", 8)));
assert_checkequal(mgetl("evaluated.cosf"), mgetl("plain.cosf"));
scs_m.objs(1).graphics.exprs = "2 * slope";
scicos_write("changed.cosf", scs_m);
assert_checkequal(sum(mgetl("changed.cosf") <> mgetl("plain.cosf")), 1);

// An old random generator keeps its seed, though that was no parameter then.
noise = scicos_block(gui = "RAND_f", graphics = scicos_graphics(exprs = ["1"; "0"; "2"]), model = scicos_model(dstate = [77; 0]));
scicos_write("old.cos", scicos_diagram(objs = list(noise)));
scicos_write("new.cosf", scicos_read("old.cos"));
assert_checkequal(scicos_evaluate(scicos_read("new.cosf")).objs(1).model.dstate(1), 77);

// So does a first event that no parameter gives.
automaton = AUTOMAT("define");
automaton.model.firing = 0;
scicos_write("new.cosf", scicos_diagram(objs = list(automaton)));
assert_checkequal(scicos_evaluate(scicos_read("new.cosf")).objs(1).model.firing, 0);

// A .cos file keeps the compiled diagram.
scicos_write("run.cos", scs_m, scicos_cpr(state = scicos_state(x = 4.5)));
load("run.cos");
[state, sim] = cpr(1:2);
assert_checkequal(state.x, 4.5);

// What Xcos has no place for comes back from its formats too.
block = unknown(list());
block.model.label = "Tank level, in m³";
block.model.sim = list("theirs", 10005);
block.model.oldrule = %t;
note = scicos_text(graphics = scicos_graphics(exprs = ["two"; "lines"; "2"; "1"]));
formula = scicos_block(gui = "EXPRESSION", graphics = scicos_graphics(exprs = ["2"; "%u1 * %pi + %u2"; "0"]));
scicos_write("d.xcos", scicos_diagram(objs = list(block, scicos_link(ct = [13, 1]), note, formula)));
back = scicos_read("d.xcos").objs;
for field = ["label", "sim", "oldrule"]
    assert_checkequal(back(1).model(field), block.model(field));
end
assert_checkequal(back(2).ct, [13, 1]);
assert_checkequal(back(3).graphics.exprs(1), "two" + ascii(10) + "lines");
assert_checkequal(back(4).graphics.exprs(2), "u1 * %pi + u2");
