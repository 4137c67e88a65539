// [x, y, typ] = IMPSPLIT_f(job, block)
//
// A junction of wires.
// Example:
// block = IMPSPLIT_f("define");
function [x, y, typ] = IMPSPLIT_f(job, varargin)
    model = scicos_model(sim = "limpsplit", in = 1, out = ones(_branch_count(job, varargin, "pout", 2), 1));
    [x, y, typ] = block_answer("IMPSPLIT_f", job, varargin, model, "outline dot");
    [x, typ] = _with_pins(job, x, typ);
endfunction

// [x, y, typ] = INIMPL_f(job, block)
//
// A pin on the input side of a super block. It is numbered together with the IN_f blocks.
// Example:
// block = INIMPL_f("define");
function [x, y, typ] = INIMPL_f(job, varargin)
    [x, y, typ] = _numbered_port("INIMPL_f", job, varargin, scicos_model(sim = "inimpl", out = -1));
    [x, typ] = _with_pins(job, x, typ);
endfunction

// [x, y, typ] = OUTIMPL_f(job, block)
//
// A pin on the output side of a super block. It is numbered together with the OUT_f blocks.
// Example:
// block = OUTIMPL_f("define");
function [x, y, typ] = OUTIMPL_f(job, varargin)
    [x, y, typ] = _numbered_port("OUTIMPL_f", job, varargin, scicos_model(sim = "outimpl", in = -1));
    [x, typ] = _with_pins(job, x, typ);
endfunction

// [x, y, typ] = GOTOMO(job, block)
//
// A wire to each FROMMO of the same tag, with the visibility rules of GOTO.
// Example:
// block = GOTOMO("define");
function [x, y, typ] = GOTOMO(job, varargin)
    [x, y, typ] = _goto("GOTOMO", job, varargin, scicos_model(sim = "gotomo", in = -1));
    [x, typ] = _with_pins(job, x, typ);
endfunction

// [x, y, typ] = FROMMO(job, block)
//
// A wire to the GOTOMO that has the same tag.
// Example:
// block = FROMMO("define");
function [x, y, typ] = FROMMO(job, varargin)
    [x, y, typ] = _tagged("FROMMO", job, varargin, scicos_model(sim = "frommo", out = -1), "[{1}] →");
    [x, typ] = _with_pins(job, x, typ);
endfunction

// [x, y, typ] = GotoTagVisibilityMO(job, block)
//
// Makes a scoped GOTOMO of this tag visible in its diagram, and in all those below.
// Example:
// block = GotoTagVisibilityMO("define");
function [x, y, typ] = GotoTagVisibilityMO(job, varargin)
    [x, y, typ] = _tagged("GotoTagVisibilityMO", job, varargin, scicos_model(sim = "gototagvisibilitymo"), ..
                          "{{1}}");
endfunction
