// Blocks that hold their own code. Their graphics.exprs is list(parameters, code).

// [x, y, typ] = scifunc_block_m(job, block)
//
// A block written as Scilab statements. Its code is a list of seven texts, which give in turn: the outputs
// y1, y2...; the derivative xd; x and z after an event; the dates t_evo of the output events; x and z at the
// start; the ending; and x, z and outputs once the inputs are known. They see t, n_evi, x, z, rpar and the
// inputs u1, u2...
// Example:
// block = scifunc_block_m("define");
// block.graphics.exprs(2)(1) = "y1 = u1 ^ 2";
function [x, y, typ] = scifunc_block_m(job, varargin)
    [block, model] = _scifunc_dialog(job, varargin, ..
        ["in matrix", "out matrix", "evtin", "evtout", "state", "dstate", "rpar", "firing", "active"]);
    [x, y, typ] = block_answer("scifunc_block_m", job, block, model, ["Scilab"; "function"]);
endfunction

// [x, y, typ] = scifunc_block(job, block)
//
// Like scifunc_block_m, with ports that carry vectors. It is always active when it has a continuous state, or
// has no event input and outputs that mention t.
// Example:
// block = scifunc_block("define");
// block.graphics.exprs(2)(1) = "y1 = t * u1";
function [x, y, typ] = scifunc_block(job, varargin)
    [block, model, texts] = _scifunc_dialog(job, varargin, ..
        ["in", "out", "evtin", "evtout", "state", "dstate", "rpar", "firing"]);
    model.dep_ut(2) = ~isempty(model.state) | (isempty(model.evtin) & _mentions(texts(1), "t"));
    [x, y, typ] = block_answer("scifunc_block", job, block, model, ["Scilab"; "function"]);
endfunction

// The computational function finds the texts in ipar, each followed by a zero.
function [block, model, texts] = _scifunc_dialog(job, arguments, keys)
    [arguments, texts] = _take_code(arguments, list("y1 = sin(u1)", " ", " ", " ", " ", " ", " "));
    if type(texts) <> 15 || length(texts) <> 7 then
        error("the code in graphics.exprs(2) must be a list of seven texts");
    end
    [block, model] = _model_dialog(job, arguments, "Scilab function block", keys);
    block.graphics.exprs = list(block.graphics.exprs, texts);
    model.sim = list("scifunc", 3);
    model.dep_ut(1) = _mentions(texts(1), "u[0-9]+");
    for text = texts
        model.ipar = [model.ipar, ascii(strcat(_code_lines(text), ascii(10))), 0];
    end
    if job == "set" then
        _check_scifunc(model.ipar);
    end
endfunction

function found = _mentions(text, pattern)
    statements = strsubst(_code_lines(text), "/\/\/.*/", "", "r");
    found = ~isempty(grep(statements, "/\b" + pattern + "\b/", "r"));
endfunction

function lines = _code_lines(text)
    while type(text) == 15 && length(text) == 1
        text = text(1);
    end
    if isempty(text) then
        text = "";
    end
    if type(text) <> 10 then
        error("the code in graphics.exprs(2) must be text");
    end
    lines = text(:);
endfunction

// The varargin of an interfacing function with the code taken out of the block, and that code.
function [arguments, code] = _take_code(arguments, code)
    if length(arguments) == 0 then
        return
    end
    block = scicos_modernize(arguments(1));
    exprs = block.graphics.exprs;
    if type(exprs) <> 15 || length(exprs) <> 2 then
        error("graphics.exprs must be list(parameters, code)");
    end
    [block.graphics.exprs, code] = exprs(1:2);
    arguments(1) = block;
endfunction

// [x, y, typ] = CBLOCK4(job, block)
//
// A block that holds a computational function of type 4 in C. The code is compiled when the diagram is
// evaluated, and kept in a cache. The state of an implicit block holds x, then its derivative.
// Example:
// CBLOCK4("define").graphics.exprs(2)
function [x, y, typ] = CBLOCK4(job, varargin)
    [block, model] = _compiled_dialog(job, varargin, "c", _type_4_sample(), ..
        ["own name", "implicit", "in matrix", "intyp", "out matrix", "outtyp", "evtin", "evtout", "state", ..
         "dstate", "odstate", "rpar", "ipar", "opar", "nmode", "nzcross", "firing", "dep_u", "dep_t"]);
    [x, y, typ] = block_answer("CBLOCK4", job, block, model, "C block");
endfunction

// [x, y, typ] = CBLOCK(job, block)
//
// Like CBLOCK4, with ports that carry real vectors, and no modes or objects.
// Example:
// CBLOCK("define").graphics.exprs(2)
function [x, y, typ] = CBLOCK(job, varargin)
    [block, model] = _compiled_dialog(job, varargin, "c", _type_4_sample(), ..
        ["own name", "implicit", "in", "out", "evtin", "evtout", "state", "nzcross", "dstate", "rpar", ..
         "ipar", "firing", "dep_u", "dep_t"]);
    [x, y, typ] = block_answer("CBLOCK", job, block, model, "C block");
endfunction

// [x, y, typ] = c_block(job, block)
//
// A block with no state that holds a computational function of type 1 in C.
// Example:
// c_block("define").graphics.exprs(2)
function [x, y, typ] = c_block(job, varargin)
    sample = ["void my_block(int *flag, int *nevprt, double *t, double *xd, double *x, int *nx, double *z,"
              "              int *nz, double *tvec, int *ntvec, double *rpar, int *nrpar, int *ipar,"
              "              int *nipar, double *u1, int *nu1, double *y1, int *ny1)"
              "{"
              "    y1[0] = u1[0];"
              "}"];
    [block, model] = _compiled_dialog(job, varargin, "c", sample, ["in", "out", "rpar", "own name"]);
    model.sim(2) = 2001;
    model.dep_ut = [%t, %f];
    [x, y, typ] = block_answer("c_block", job, block, model, "C");
endfunction

// [x, y, typ] = fortran_block(job, block)
//
// A block with no state that holds a computational function of type 1 in fixed-form Fortran.
// Example:
// fortran_block("define").graphics.exprs(2)
function [x, y, typ] = fortran_block(job, varargin)
    sample = ["      subroutine my_block(flag, nevprt, t, xd, x, nx, z, nz, tvec,"
              "     &    ntvec, rpar, nrpar, ipar, nipar, u1, nu1, y1, ny1)"
              "      double precision t, xd(*), x(*), z(*), tvec(*), rpar(*)"
              "      double precision u1(*), y1(*)"
              "      integer flag, nevprt, nx, nz, ntvec, nrpar, ipar(*), nipar"
              "      integer nu1, ny1"
              "      y1(1) = u1(1)"
              "      end"];
    [block, model] = _compiled_dialog(job, varargin, "f", sample, ["in", "out", "rpar", "own name"]);
    model.sim(2) = 1001;
    model.dep_ut = [%t, %f];
    [x, y, typ] = block_answer("fortran_block", job, block, model, "Fortran");
endfunction

function code = _type_4_sample()
    code = ["#include <scicos_block4.h>"
            ""
            "void my_block(scicos_block *block, int flag)"
            "{"
            "    if (flag == OutputUpdate)"
            "        GetRealOutPortPtrs(block, 1)[0] = GetRealInPortPtrs(block, 1)[0];"
            "}"];
endfunction

function [block, model] = _compiled_dialog(job, arguments, extension, sample, keys)
    [arguments, code] = _take_code(arguments, sample);
    [block, model] = _model_dialog(job, arguments, "Compiled block", keys);
    block.graphics.exprs = list(block.graphics.exprs, code);
    if job == "set" then
        lines = _code_lines(code);
        // Code from before scicos_block4.h takes every port for an array of doubles.
        is_old = grep(lines, "scicos_block.h") <> [] && grep(lines, "scicos_block4.h") == [];
        if extension == "c" && is_old then
            lines = ["#define SCICOS_PORT_ELEMENT double"; "#line 1"; lines];
        end
        model.sim(1) = _build_block(model.sim(1), lines, extension);
    end
endfunction
