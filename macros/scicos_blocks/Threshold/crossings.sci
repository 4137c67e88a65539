// delays has a row for each event output, and a column for each case: the inputs that have crossed are the
// high bits of its number, and those that were positive before are the low bits.
function model = _crossing_model(width, delays)
    model = scicos_model(sim = list("zcross", 1), in = width, evtout = ones(size(delays, 1), 1), ..
                         rpar = delays, blocktype = "z", nzcross = width, dep_ut = [%t, %f]);
endfunction

// [x, y, typ] = ZCROSS_f(job, block)
//
// Fires when all the elements of its input cross zero together, in either direction.
// Example:
// block = ZCROSS_f("define");
function [x, y, typ] = ZCROSS_f(job, varargin)
    fields = ["Size of the input", "1..8", "1"];
    [block, width] = block_dialog(job, varargin, "Zero crossing", fields);
    model = _crossing_model(width, [-ones(1, 4 ^ width - 2 ^ width), zeros(1, 2 ^ width)]);
    [x, y, typ] = block_answer("ZCROSS_f", job, block, model, ..
                               "path M10 50 H90 M15 80 Q35 -20 60 50 T90 70");
endfunction

// [x, y, typ] = POSTONEG_f(job, block)
//
// Fires when its input crosses zero downwards.
// Example:
// block = POSTONEG_f("define");
function [x, y, typ] = POSTONEG_f(job, varargin)
    model = _crossing_model(1, [-1, -1, -1, 0]);
    [x, y, typ] = block_answer("POSTONEG_f", job, varargin, model, "+ to -");
endfunction

// [x, y, typ] = NEGTOPOS_f(job, block)
//
// Fires when its input crosses zero upwards.
// Example:
// block = NEGTOPOS_f("define");
function [x, y, typ] = NEGTOPOS_f(job, varargin)
    model = _crossing_model(1, [-1, -1, 0, -1]);
    [x, y, typ] = block_answer("NEGTOPOS_f", job, varargin, model, "- to +");
endfunction

// [x, y, typ] = GENERAL_f(job, block)
//
// At a zero crossing of its input, programs each event output with the delay in a table, or not if it is
// negative. The table has a row for each output, and 4^n columns for n inputs. In the number of a column,
// from 0, the n high bits tell which inputs have crossed, and the n low bits which were positive before. With
// an empty table, the block keeps the one in its model.
// Example:
// block = GENERAL_f("define");
function [x, y, typ] = GENERAL_f(job, varargin)
    fields = ["Size of the input", "1..8", "1"
              "Number of event outputs", "1..100", "1"
              "Table of delays", "optional matrix", "[]"];
    [block, width, count, delays] = block_dialog(job, varargin, "General zero crossing", fields);
    cases = 4 ^ width;
    if isempty(delays) & size(block.model.rpar, "*") == count * cases then
        delays = matrix(block.model.rpar, count, cases);
    elseif isempty(delays) then
        delays = zeros(count, cases);
    end
    block_check(size(delays) == [count, cases], 3, msprintf("must be %dx%d", count, cases));
    model = _crossing_model(width, delays);
    [x, y, typ] = block_answer("GENERAL_f", job, block, model, ["General"; "crossing"]);
endfunction
