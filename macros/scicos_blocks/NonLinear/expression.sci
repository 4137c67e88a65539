// [x, y, typ] = EXPRESSION(job, block)
//
// A formula of the scalar inputs u1, u2..., or of the elements u1, u2... of a single vector input. It may use
// the context's variables, the arithmetic, comparison and logical operators, and sin, cos, tan, their inverse
// and hyperbolic forms, atan2, exp, log, log10, sqrt, int, round, ceil, floor, sign, abs, min and max. A
// result that is not finite stops the simulation. The solver can locate its jumps and corners. A formula that
// applies any other function to an input runs as a script, whose jumps are not located.
// Example:
// block = EXPRESSION("define");
function [x, y, typ] = EXPRESSION(job, varargin)
    fields = ["Number of inputs", "count", "2"
              "Formula", "text", "(u1>0)*sin(u2)^2"
              _crossing_field("1")];
    [block, count, formula, locates] = block_dialog(job, varargin, "Expression", fields);
    [code, constants, last_input, switches] = _compile_formula(formula);
    block_check(count == 1 | last_input <= count, 2, msprintf("uses u%d, which is no input", last_input));
    model = scicos_model(in = ones(count, 1), out = 1, rpar = constants, nzcross = locates * switches, ..
                         nmode = locates * switches, dep_ut = [%t, %f]);
    if type(code) == 15 then
        model.sim = list("_script_formula", 5);
        model.opar = code;
    else
        model.sim = list("evaluate_expr", 4);
        model.ipar = code;
    end
    if count == 1 then
        model.in = -1;
    end
    [x, y, typ] = block_answer("EXPRESSION", job, block, model, "{2}");
endfunction

// The names start with % so that they hide none of the context's from the user's functions.
function %block = _script_formula(%block, %flag)
    if %flag <> 1 then
        return
    end
    [%formula, %values] = %block.opar(:);
    %output = %formula(cat(1, %block.inptr(:)), %values(:));
    if type(%output) == 1 && (or(imag(%output) <> 0) || ~and(abs(%output) < %inf)) then
        error("the formula gives " + sci2exp(%output) + ".");
    end
    %block.outptr(1) = %output;
endfunction
