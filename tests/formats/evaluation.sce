// Contexts, masks, overrides and faults.

function block = constant(text, label)
    block = scicos_block(gui = "CONST_f", graphics = scicos_graphics(exprs = text));
    if argn(2) > 1 then
        block.model.label = label;
    end
endfunction

function scs_m = diagram(context, varargin)
    scs_m = scicos_diagram(props = scicos_params(context = context), objs = varargin);
endfunction

function block = super(inside, label)
    block = scicos_block(gui = "SUPER_f", model = scicos_model(rpar = inside, label = label));
endfunction

// An inner context sees the outer one and hides it, and none of them leaks.
inner = diagram("a = a + 10", constant("[a; b; from_workspace]"));
scs_m = diagram(["a = 1; b = 2 * a"; "CONST_f = 0"], super(inner, "Inner"), constant("a"));
from_workspace = 7;
result = scicos_evaluate(scs_m);
assert_checkequal(result.objs(1).model.rpar.objs(1).model.rpar, [11; 2; 7]);
assert_checkequal(result.objs(2).model.rpar, 1);
assert_checkequal(result.objs(2).graphics.exprs, "a");
assert_checkequal(exists("a"), 0);

// An override wins, and what is computed from it follows, however the context is laid out.
contexts = list("a = 1; b = 2 * a", ["clear"; "a = 1 // one"; "b = 2 * a"], "if %t then a = 1, b = 2 * a, end", ..
                "[a, c] = size(1); b = 2 * a", ["execstr(""a = 1"")"; "b = 2 * a"]);
for context = contexts
    result = scicos_evaluate(diagram(context, constant("[a; b]")), struct("a", 5));
    assert_checkequal(result.objs(1).model.rpar, [5; 10]);
end

// A mask's expressions are read outside it, and win inside.
masked = super(diagram(["gain = 5"; "other = 3"], constant("[gain; other]")), "");
masked.gui = "DSUPER";
masked.graphics.exprs = list("2 * gain", list("gain", ["Title"; "The gain"], list("pol", -1)));
result = scicos_evaluate(diagram("gain = 50", masked));
assert_checkequal(result.objs(1).model.rpar.objs(1).model.rpar, [100; 3]);
assert_checkerror("scicos_evaluate(diagram([], masked))", "The gain");

// Every fault is found in one pass, and named.
scs_m = diagram([], super(diagram([], constant("2 * missing", "Level")), "Tank"), scicos_block(gui = "NO_SUCH"), ..
                super(diagram("x = (", constant("x")), "Broken"), constant("4"));
[result, faults] = scicos_evaluate(scs_m);
assert_checkequal(size(faults), [3, 1]);
assert_checkequal(strindex(faults(1), "Tank/Level (CONST_f): "), 1);
assert_checktrue(strindex(faults(1), "2 * missing") <> []);
assert_checkequal(strindex(faults(2), "NO_SUCH#2: unknown block"), 1);
assert_checkequal(strindex(faults(3), "Broken (SUPER_f): in the context"), 1);
assert_checkequal(result.objs(4).model.rpar, 4);
assert_checkerror("scicos_evaluate(scs_m)", "NO_SUCH#2");

// Another program's file holds the last values of variables from its author's workspace. They serve, through
// every format, until the expression is changed. A model that a script left at its default never does.
mputl(["scs_m = scicos_diagram()"
       "scs_m.objs(1) = scicos_block(gui = ""CONST_f"", graphics = scicos_graphics(exprs = ""theirs""), .."
       "                             model = scicos_model(sim = list(""cstblk"", 1), out = 1, rpar = 6))"], "old.cosf");
fresh = CONST_f("define");
fresh.graphics.exprs = "theirs";
warning("off");
for name = ["copy.cosf", "copy.cos", "copy.zcos"]
    scicos_write(name, scicos_read("old.cosf"));
    scs_m = scicos_read(name);
    assert_checkequal(scicos_evaluate(scs_m).objs(1).model.rpar, 6);
    assert_checkequal(scicos_evaluate(scs_m, struct("theirs", 2)).objs(1).model.rpar, 2);
    scs_m.objs(1).graphics.exprs = "2 * theirs";
    assert_checkerror("scicos_evaluate(scs_m)", "Undefined variable: theirs");
    scicos_write(name, diagram([], fresh));
    assert_checkerror("scicos_evaluate(scicos_read(name))", "Undefined variable: theirs");
end

// A context that no longer runs is only a warning when nothing uses it.
assert_checkequal(scicos_evaluate(diagram("stale = gone", constant("4"))).objs(1).model.rpar, 4);
assert_checkerror("scicos_evaluate(diagram(""k = 1; k = k * gone"", constant(""k"")))", "in the context");

// With saved values, a context that needs its author's variables or files is dropped whole.
scs_m = scicos_read("old.cosf");
for context = ["theirs = 1; theirs = theirs * gone", "exec(""absent.sce""); theirs = 2"]
    scs_m.props.context = context;
    assert_checkequal(scicos_evaluate(scs_m).objs(1).model.rpar, 6);
end
scs_m.props.context = "theirs = 2 * gone";
assert_checkequal(scicos_evaluate(scs_m, struct("gone", 4)).objs(1).model.rpar, 8);
scs_m.props.context = "theirs = [1, 2] * [1, 2]";
assert_checkerror("scicos_evaluate(scs_m)", "in the context");

// A file that the context names is found beside the diagram, even by a Windows path.
mkdir("model");
mputl("k = 42", "model/values.sce");
scicos_write("model/plant.cosf", diagram("exec(""C:\Users\me\values.sce"", -1)", constant("k")));
assert_checkequal(scicos_evaluate(scicos_read("model/plant.cosf")).objs(1).model.rpar, 42);

[variables, failed] = script2var("b = 2 * a", struct("a", 4));
assert_checkequal([variables.b, failed], [8, 0]);
[variables, failed] = script2var("b = 2 * missing", struct("a", 4));
assert_checkequal(failed, 1);
[result, cpr, needcompile, ok] = do_eval(diagram("a = 1", constant("a + b")), list(), struct("a", 5, "b", 2));
assert_checkequal(result.objs(1).model.rpar, 3);
