// [x, y, typ] = MUX(job, block)
//
// Stacks its input vectors into one. The parameter is their number, or their sizes.
// Example:
// block = MUX("define");
function [x, y, typ] = MUX(job, varargin)
    [x, y, typ] = _multiplexer("MUX", job, varargin, list("multiplex", 4), "inputs");
endfunction

// [x, y, typ] = MUX_f(job, block)
//
// Stacks its input vectors into one: an older name of MUX.
// Example:
// block = MUX_f("define");
function [x, y, typ] = MUX_f(job, varargin)
    [x, y, typ] = _multiplexer("MUX_f", job, varargin, list("mux", 1), "inputs");
endfunction

// [x, y, typ] = DEMUX(job, block)
//
// Cuts its input vector into parts. The parameter is their number, or their sizes.
// Example:
// block = DEMUX("define");
function [x, y, typ] = DEMUX(job, varargin)
    [x, y, typ] = _multiplexer("DEMUX", job, varargin, list("multiplex", 4), "outputs");
endfunction

// [x, y, typ] = DEMUX_f(job, block)
//
// Cuts its input vector into parts: an older name of DEMUX.
// Example:
// block = DEMUX_f("define");
function [x, y, typ] = DEMUX_f(job, varargin)
    [x, y, typ] = _multiplexer("DEMUX_f", job, varargin, list("demux", 1), "outputs");
endfunction

function [x, y, typ] = _multiplexer(name, job, arguments, sim, side)
    fields = ["Number of " + side + ", or their sizes", "integer vector", "2"];
    [block, widths] = block_dialog(job, arguments, "Multiplexer", fields);
    if size(widths, "*") == 1 then
        block_check(widths >= 1 & widths <= 100000, 1, "must be between 1 and 100000");
        widths = -(1:widths)';
    end
    block_check(widths <> 0, 1, "no size can be zero");
    total = 0;
    if and(widths > 0) then
        total = sum(widths);
    end
    model = scicos_model(sim = sim, in = widths, out = total, ipar = size(widths, "*"), dep_ut = [%t, %f]);
    if side == "outputs" then
        model.in = total;
        model.out = widths;
    end
    [x, y, typ] = block_answer(name, job, block, model, "path fill M46 10 H54 V90 H46 Z");
endfunction

// [x, y, typ] = EXTRACTOR(job, block)
//
// y = u(indices), for a real vector. An index out of range gives the first or the last element.
// Example:
// block = EXTRACTOR("define");
function [x, y, typ] = EXTRACTOR(job, varargin)
    fields = ["Indices", "integer vector", "1"];
    [block, indices] = block_dialog(job, varargin, "Extractor", fields);
    model = scicos_model(sim = list("extractor", 4), in = -1, out = size(indices, "*"), ipar = indices, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("EXTRACTOR", job, block, model, "u({1})");
endfunction

// [x, y, typ] = SCALAR2VECTOR(job, block)
//
// A vector whose every element is the scalar input.
// Example:
// block = SCALAR2VECTOR("define");
function [x, y, typ] = SCALAR2VECTOR(job, varargin)
    fields = ["Size of the output (-1 to infer)", "integer", "-1"];
    [block, width] = block_dialog(job, varargin, "Scalar to vector", fields);
    block_check(width <> 0, 1, "must not be zero");
    model = scicos_model(sim = list("scalar2vector", 4), in = 1, out = width, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SCALAR2VECTOR", job, block, model, ["Scalar"; "to vector"]);
endfunction

// [x, y, typ] = SPLIT_f(job, block)
//
// The point where a regular link forks.
// Example:
// block = SPLIT_f("define");
function [x, y, typ] = SPLIT_f(job, varargin)
    model = scicos_model(sim = "lsplit", in = -1, out = -ones(_branch_count(job, varargin, "pout", 3), 1), ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SPLIT_f", job, varargin, model, "outline dot");
endfunction
