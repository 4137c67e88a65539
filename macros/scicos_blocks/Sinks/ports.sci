// [x, y, typ] = OUT_f(job, block)
//
// A regular output of a super block.
// Example:
// block = OUT_f("define");
function [x, y, typ] = OUT_f(job, varargin)
    [x, y, typ] = _numbered_port("OUT_f", job, varargin, ..
                                 scicos_model(sim = "output", in = -1, in2 = -2, intyp = -1));
endfunction

// [x, y, typ] = CLKOUTV_f(job, block)
//
// An event output of a super block.
// Example:
// block = CLKOUTV_f("define");
function [x, y, typ] = CLKOUTV_f(job, varargin)
    [x, y, typ] = _numbered_port("CLKOUTV_f", job, varargin, ..
                                 scicos_model(sim = "output", evtin = 1, blocktype = "d"));
endfunction

// [x, y, typ] = CLKOUT_f(job, block)
//
// An event output of a super block: an older name of CLKOUTV_f.
// Example:
// block = CLKOUT_f("define");
function [x, y, typ] = CLKOUT_f(job, varargin)
    [x, y, typ] = _numbered_port("CLKOUT_f", job, varargin, ..
                                 scicos_model(sim = "output", evtin = 1, blocktype = "d"));
endfunction
