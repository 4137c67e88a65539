// block_fields gives the dialog of a library block, a compound one, and one in the style of Xcos.
fields = block_fields("GENSIN_f");
assert_checkequal(size(fields), [3, 3]);
assert_checkequal(fields(:, 3), GENSIN_f("define").graphics.exprs);
assert_checkequal(block_fields("PID")(:, 1), ["Proportional gain"; "Integral gain"; "Derivative gain"]);
assert_checkequal(block_fields("SPLIT_f"), []);

function [x, y, typ] = OLD_STYLE(job, block)
    y = [];
    typ = [];
    if job == "define" then
        x = standard_define([2, 2], scicos_model(sim = "gain", in = 1, out = 1, rpar = 2), "2", []);
    else
        x = block;
        [ok, x.model.rpar] = scicos_getvalue("Amplifier", "Gain", list("vec", 1), x.graphics.exprs);
    end
endfunction
assert_checkequal(block_fields("OLD_STYLE"), ["Gain", "", "2"]);
assert_checkerror("block_fields(""NO_SUCH_BLOCK"")", "block_fields");

// The help of a block lists them.
diary("printed");
help GENSIN_f
diary(0);
assert_checktrue(or(mgetl("printed") == "    2. Frequency (rad/s): scalar = 1"));
