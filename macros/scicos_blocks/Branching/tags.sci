// [x, y, typ] = GOTO(job, block)
//
// Sends its input to each FROM of the same tag: in its own diagram (local), below a GotoTagVisibility of that
// tag (scoped), or anywhere (global).
// Example:
// block = GOTO("define");
function [x, y, typ] = GOTO(job, varargin)
    [x, y, typ] = _goto("GOTO", job, varargin, scicos_model(sim = "goto", in = -1, in2 = -2, intyp = -1));
endfunction

// [x, y, typ] = CLKGOTO(job, block)
//
// Sends its events to each CLKFROM of the same tag, with the visibility rules of GOTO.
// Example:
// block = CLKGOTO("define");
function [x, y, typ] = CLKGOTO(job, varargin)
    [x, y, typ] = _goto("CLKGOTO", job, varargin, ..
                        scicos_model(sim = "clkgoto", evtin = 1, blocktype = "d"));
endfunction

function [x, y, typ] = _goto(name, job, arguments, model)
    fields = ["Tag", "text", "A"
              "Visibility (1 local, 2 scoped, 3 global)", "1..3", "1"];
    [block, tag, visibility] = block_dialog(job, arguments, "Go to", fields);
    model.opar = list(tag);
    model.ipar = visibility;
    [x, y, typ] = block_answer(name, job, block, model, "→ [{1}]");
endfunction

// [x, y, typ] = FROM(job, block)
//
// Gives the signal of the GOTO that has the same tag.
// Example:
// block = FROM("define");
function [x, y, typ] = FROM(job, varargin)
    [x, y, typ] = _tagged("FROM", job, varargin, ..
                          scicos_model(sim = "from", out = -1, out2 = -2, outtyp = -1), "[{1}] →");
endfunction

// [x, y, typ] = CLKFROM(job, block)
//
// Gives the events of the CLKGOTO that has the same tag.
// Example:
// block = CLKFROM("define");
function [x, y, typ] = CLKFROM(job, varargin)
    [x, y, typ] = _tagged("CLKFROM", job, varargin, ..
                          scicos_model(sim = "clkfrom", evtout = 1, blocktype = "d"), "[{1}] →");
endfunction

// [x, y, typ] = GotoTagVisibility(job, block)
//
// Makes a scoped GOTO of this tag visible in its diagram, and in all those below.
// Example:
// block = GotoTagVisibility("define");
function [x, y, typ] = GotoTagVisibility(job, varargin)
    [x, y, typ] = _tagged("GotoTagVisibility", job, varargin, scicos_model(sim = "gototagvisibility"), ..
                          "{{1}}");
endfunction

// [x, y, typ] = CLKGotoTagVisibility(job, block)
//
// Makes a scoped CLKGOTO of this tag visible in its diagram, and in all those below.
// Example:
// block = CLKGotoTagVisibility("define");
function [x, y, typ] = CLKGotoTagVisibility(job, varargin)
    [x, y, typ] = _tagged("CLKGotoTagVisibility", job, varargin, ..
                          scicos_model(sim = "clkgototagvisibility"), "{{1}}");
endfunction

function [x, y, typ] = _tagged(name, job, arguments, model, icon)
    fields = ["Tag", "text", "A"];
    [block, tag] = block_dialog(job, arguments, "Tag", fields);
    model.opar = list(tag);
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction
