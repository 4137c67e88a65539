// [x, y, typ] = IN_f(job, block)
//
// A regular input of a super block. Its size and data type come from outside, unless they are given.
// Example:
// block = IN_f("define");
function [x, y, typ] = IN_f(job, varargin)
    fields = ["Port number", "count", "1"
              "Size ([-1 -2] to inherit)", "integer vector", "[-1 -2]"
              "Data type (-1 to inherit)", "-1..8", "-1"];
    [block, port, sizes, datatype] = block_dialog(job, varargin, "Input port", fields, [1, 0]);
    block_check(size(sizes, "*") <= 2, 2, "must be two numbers: rows and columns");
    if size(sizes, "*") == 1 then
        sizes = [sizes; -2];
    end
    block_check(datatype <> 0, 3, "must be -1, or a type from 1 to 8");
    model = scicos_model(sim = "input", out = sizes(1), out2 = sizes(2), outtyp = datatype, ipar = port);
    [x, y, typ] = block_answer("IN_f", job, block, model, ["outline port"; "{1}"]);
endfunction

// [x, y, typ] = CLKINV_f(job, block)
//
// An event input of a super block.
// Example:
// block = CLKINV_f("define");
function [x, y, typ] = CLKINV_f(job, varargin)
    [x, y, typ] = _numbered_port("CLKINV_f", job, varargin, ..
                                 scicos_model(sim = "input", evtout = 1, blocktype = "d"));
endfunction

// [x, y, typ] = CLKIN_f(job, block)
//
// An event input of a super block: an older name of CLKINV_f.
// Example:
// block = CLKIN_f("define");
function [x, y, typ] = CLKIN_f(job, varargin)
    [x, y, typ] = _numbered_port("CLKIN_f", job, varargin, ..
                                 scicos_model(sim = "input", evtout = 1, blocktype = "d"));
endfunction

function [x, y, typ] = _numbered_port(name, job, arguments, model)
    fields = ["Port number", "count", "1"];
    title = ["Input port", "Output port"](1 + (model.sim == "output"));
    [block, port] = block_dialog(job, arguments, title, fields);
    model.ipar = port;
    [x, y, typ] = block_answer(name, job, block, model, ["outline port"; "{1}"]);
endfunction
