function part_row = _int8_not()
    part_row = ["LOGICAL_OP", "1", "5", "5", "0"];
endfunction

function [block, start] = _flipflop_dialog(job, arguments)
    fields = ["Initial value", "typed", "int8(0)"];
    [block, value] = block_dialog(job, _compound_arguments(arguments, "DOLLAR", 1), "Flip-flop", fields);
    start = _inner_expressions(job, block, fields);
    if typeof(value) <> "int8" then
        start = "int8(" + start + ")";
    end
endfunction

// [x, y, typ] = SRFLIPFLOP(job, block)
//
// A set-reset flip-flop on sampled int8 inputs S and R. Its outputs are Q and not Q; both are 0 while S and R
// are both 1.
// Example:
// block = SRFLIPFLOP("define");
function [x, y, typ] = SRFLIPFLOP(job, varargin)
    [block, start] = _flipflop_dialog(job, varargin);
    parts = list(["LOGIC", "[0 1;1 0;1 0;1 0;0 1;0 1;0 0;0 0]", "1"], ["DOLLAR_m", start, "1"], "SPLIT_f", ..
                 ["OUT_f", "2"], ["IN_f", "1"], ["IN_f", "2"], ["OUT_f", "1"]);
    links = [1, 1, 3, 1; 2, 1, 1, 1; 3, 1, 2, 1; 1, 2, 4, 1; 5, 1, 1, 2; 6, 1, 1, 3; 3, 2, 7, 1];
    model = scicos_model(in = [1; 1], intyp = 5, out = [1; 1], outtyp = 5, ..
                         rpar = _inner_diagram(parts, links, []), dep_ut = [%t, %f]);
    [x, y, typ] = _compound_answer("SRFLIPFLOP", job, block, model, ["S    Q"; "R   !Q"]);
endfunction

// [x, y, typ] = JKFLIPFLOP(job, block)
//
// A JK flip-flop. Its inputs are J (int8), a sampled real clock and K (int8). On a falling edge of the clock,
// J sets Q, K clears it, and both toggle it. Its outputs are Q and not Q.
// Example:
// block = JKFLIPFLOP("define");
function [x, y, typ] = JKFLIPFLOP(job, varargin)
    [block, start] = _flipflop_dialog(job, varargin);
    parts = list(["DOLLAR_m", start, "1"], ["EDGE_TRIGGER", "-1"], ["LOGIC", "[0;1;1;1;0;0;1;0]", "0"], ..
                 "SPLIT_f", _int8_not(), ["IN_f", "2"], ["IN_f", "1"], ["IN_f", "3"], ["OUT_f", "1"], ..
                 ["OUT_f", "2"]);
    links = [3, 1, 4, 1; 1, 1, 3, 1; 4, 1, 1, 1; 4, 2, 9, 1; 4, 3, 5, 1; 6, 1, 2, 1; 7, 1, 3, 2; 8, 1, 3, 3
             5, 1, 10, 1];
    model = scicos_model(in = [1; 1; 1], intyp = [5; 1; 5], out = [1; 1], outtyp = 5, ..
                         rpar = _inner_diagram(parts, links, [2, 1, 3, 1]), dep_ut = [%t, %f]);
    [x, y, typ] = _compound_answer("JKFLIPFLOP", job, block, model, ["J    Q"; "clk"; "K   !Q"]);
endfunction

// [x, y, typ] = DLATCH(job, block)
//
// A latch. While the second input is positive, Q follows the int8 input D; otherwise it holds. Its outputs
// are Q and not Q.
// Example:
// block = DLATCH("define");
function [x, y, typ] = DLATCH(job, varargin)
    parts = list(["CONST_m", "int8(0)"], ["IFTHEL_f", "0", "1"], ["LOGICAL_OP", "2", "1", "5", "0"], ..
                 ["SAMPHOLD_m", "5"], _int8_not(), "SPLIT_f", ["IN_f", "2"], ["IN_f", "1"], ["OUT_f", "2"], ..
                 ["OUT_f", "1"]);
    links = [3, 1, 4, 1; 1, 1, 3, 2; 4, 1, 6, 1; 6, 1, 5, 1; 7, 1, 2, 1; 8, 1, 3, 1; 5, 1, 9, 1; 6, 2, 10, 1];
    model = scicos_model(in = [1; 1], intyp = [5; -1], out = [1; 1], outtyp = 5, ..
                         rpar = _inner_diagram(parts, links, [2, 1, 4, 1]), dep_ut = [%t, %f]);
    [x, y, typ] = _compound_answer("DLATCH", job, varargin, model, ["D    Q"; "C   !Q"]);
endfunction

// [x, y, typ] = DFLIPFLOP(job, block)
//
// A D flip-flop. Its inputs are D (int8), a sampled real clock and a real enable. On a rising edge of the
// clock, Q takes D; while the enable is not positive, Q is 0. Its outputs are Q and not Q.
// Example:
// block = DFLIPFLOP("define");
function [x, y, typ] = DFLIPFLOP(job, varargin)
    parts = list(["CONST_m", "int8(0)"], "IFTHEL_f", ["LOGICAL_OP", "2", "1", "5", "0"], ..
                 ["SAMPHOLD_m", "5"], _int8_not(), ["IN_f", "3"], ["IN_f", "1"], ["OUT_f", "2"], ..
                 ["OUT_f", "1"], "ANDBLK", ["EDGE_TRIGGER", "1"], ["IN_f", "2"], "Extract_Activation", ..
                 "SUM_f", "SPLIT_f", "SPLIT_f", ["SELECT_m", "5", "2", "1"], "SPLIT_f", "SPLIT_f", ..
                 "CLKSPLIT_f");
    data = [7, 1, 3, 1; 1, 1, 19, 1; 19, 1, 3, 2; 19, 2, 17, 2; 3, 1, 4, 1; 4, 1, 17, 1; 17, 1, 18, 1
            18, 1, 5, 1; 18, 2, 9, 1; 5, 1, 8, 1];
    control = [12, 1, 15, 1; 15, 1, 11, 1; 15, 2, 14, 1; 6, 1, 16, 1; 16, 1, 2, 1
               16, 2, 14, 3; 14, 1, 13, 1];
    events = [13, 1, 2, 1; 11, 1, 10, 1; 2, 1, 10, 2; 10, 1, 20, 1; 20, 1, 4, 1; 20, 2, 17, 1; 2, 2, 17, 2];
    model = scicos_model(in = [1; 1; 1], intyp = [5; 1; 1], out = [1; 1], outtyp = 5, ..
                         rpar = _inner_diagram(parts, [data; control], events), dep_ut = [%t, %f]);
    [x, y, typ] = _compound_answer("DFLIPFLOP", job, varargin, model, ["D    Q"; "clk"; "en  !Q"]);
endfunction
