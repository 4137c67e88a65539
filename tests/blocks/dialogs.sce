// Dialogs: scopes of expressions, refusals, older layouts, and users' interfacing functions.
exec(get_absolute_file_path("dialogs.sce") + "fixtures/rig.sci", -1);

function block = evaluated(name, exprs, context)
    execstr("block = " + name + "(""define"")");
    block.graphics.exprs = exprs;
    diagram = scicos_diagram();
    diagram.objs = list(block);
    if argn(2) == 3 then
        diagram.props.context = context;
    end
    block = scicos_evaluate(diagram).objs(1);
endfunction

// The variables of an interfacing function do not hide those of the context, even inside a compound block.
assert_checkequal(evaluated("GAINBLK", "job + fields", "job = 2; fields = 3").model.rpar, 5);
clock_block = evaluated("CLOCK_c", ["period"; "2 * block"], "period = 0.5; block = 1");
assert_checkequal(clock_block.model.rpar.objs(2).model.rpar, [0.5; 2]);
assert_checkequal(clock_block.model.rpar.objs(2).graphics.exprs, ["period"; "2 * block"]);

// Nor does a variable of the context hide an inner block.
step_block = evaluated("STEP_FUNCTION", ["STEP"; "0"; "1"], "STEP = 0.25");
assert_checkequal(step_block.model.rpar.objs(1).model.firing, 0.25);

// A script may set the inner block instead, as for Xcos.
controller = PID("define");
controller.model.rpar.objs(5).graphics.exprs = "7";
assert_checkequal(PID("set", controller).model.rpar.objs(5).model.rpar, 7);
gain = GAINBLK("define");
gain.graphics.exprs = "K";
%scicos_context = struct("K", 4);
assert_checkequal(GAINBLK("set", gain).model.rpar, 4);
clear %scicos_context

assert_checkerror("evaluated(""GAINBLK"", ""2*k"")", "parameter ""Gain"" = 2*k: Undefined variable: k");
assert_checkerror("evaluated(""GAINBLK"", """")", "must not be empty");
assert_checkerror("evaluated(""GAINBLK"", [])", "is missing");
assert_checkerror("evaluated(""INTEGRAL_f"", ""1 2"")", "must be one number, not 2");
assert_checkerror("evaluated(""CLOCK_c"", [""-1""; ""0""])", "parameter ""Period"" = -1: must be positive");
assert_checkerror("evaluated(""MUX"", ""1e9"")", "between 1 and");
assert_checkerror("GAINBLK(""draw"")", "define, set, plot");

// Older layouts.
assert_checkequal(evaluated("SUMMATION", "[1; 1; -1]").graphics.exprs, ["1"; "[1; 1; -1]"; "0"]);
assert_checkequal(evaluated("IN_f", ["2"; "5"]).model.out, -1);
assert_checkequal(evaluated("INVBLK", " ").model.rpar, 0);
assert_checkequal(evaluated("DOLLAR_f", "3").model.evtin, 1);
assert_checkequal(evaluated("CLSS", string(1:7)').model.state, 7);
assert_checkequal(evaluated("POWBLK_f", ["1"; "3"]).model.rpar, 3);
assert_checkequal(evaluated("MATCATH", ["1"; "[2, 1, 4]"]).model.in, [-1; -1; -1]);
plane = evaluated("SCOPXY_f", ["4"; "1"; "-1"; "[]"; "[]"; "-1"; "2"; "-3"; "4"; "2"]);
assert_checkequal(plane.model.rpar, [-1; 2; -3; 4]);
noise = RAND_f("define");
noise.graphics.exprs = ["0"; "0"; "1"];
noise.model.dstate(1) = 99;
assert_checkequal(RAND_f("set", noise).graphics.exprs(4), "99");

// A user's function in the usual style, with a loop around its dialog.
function [x, y, typ] = WEIGHTS(job, arg1, arg2)
    [x, y, typ] = ([], [], []);
    if job == "define" then
        x = standard_define([2, 2], scicos_model(sim = list("sum", 4), in = -1, out = -1), ["1"; "1"], []);
        return
    end
    x = arg1;
    exprs = x.graphics.exprs;
    while %t do
        [ok, count, weights, exprs] = scicos_getvalue("Weights", ["Count"; "Values"], ..
                                                      list("vec", 1, "vec", "%1"), exprs);
        if ~ok then
            break
        elseif or(weights < 0) then
            message(["Weights"; "must be <b>positive</b>"]);
        elseif and(weights > 0) then
            [x.model, x.graphics, ok] = check_io(x.model, x.graphics, -ones(count, 1), -1, [], []);
            x.model.rpar = weights(:);
            break
        end
    end
endfunction

block = evaluated("WEIGHTS", ["2"; "x 2*exprs"], "x = 3; exprs = 4");
assert_checkequal(block.gui, "WEIGHTS");
assert_checkequal(block.model.rpar, [3; 8]);
assert_checkequal(block.graphics.pin, [0; 0]);
assert_checkerror("evaluated(""WEIGHTS"", [""2""; ""1""])", "parameter ""Values"" = 1: must have 2 elements");
assert_checkerror("evaluated(""WEIGHTS"", [""1""; ""-1""])", "Weights must be positive");
assert_checkerror("evaluated(""WEIGHTS"", [""1""; ""0""])", "keeps asking");
block.graphics.exprs = ["1"; "-1"];
assert_checkerror("WEIGHTS(""set"", block)", "Weights must be positive");

[model, graphics] = set_io(block.model, block.graphics, list([2, 3], 5), list(), [1; 1], [], 1, []);
assert_checkequal([model.in, model.in2, model.intyp], [2, 3, 5]);
assert_checkequal(list(model.out, graphics.pein, graphics.in_implicit), list([], [0; 0], "I"));

block = DLSS("define");
block.graphics.sz = [4, 2];
[x, y, typ] = standard_inputs(block);
assert_checkequal([x; y; typ], [0, 2; 1, 2; 1, -1]);
block.graphics.flip = %f;
assert_checkequal(standard_outputs(block), 0);
assert_checkequal(GAINBLK("plot", gain).text, "K");
