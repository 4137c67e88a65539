// [x, y, typ] = LOGIC(job, block)
//
// A truth table on int8 scalars, where a positive input counts as 1. It has a column for each output, and 2^n
// rows for n inputs: the first input is the lowest bit of a row's number, from 0.
// Example:
// block = LOGIC("define");
function [x, y, typ] = LOGIC(job, varargin)
    fields = ["Truth table", "typed matrix", "[0;0;0;1]"
              _inherit_field()];
    [block, table, inherits] = block_dialog(job, varargin, "Truth table", fields);
    count = round(log2(size(table, 1)));
    block_check(count >= 1 & 2 ^ count == size(table, 1), 1, "must have 2, 4, 8... rows");
    block_check(table == 0 | table == 1, 1, "must hold only 0 and 1");
    model = scicos_model(sim = list("logic", 4), in = ones(count, 1), intyp = 5, ..
                         out = ones(size(table, 2), 1), outtyp = 5, evtin = ones(1 - inherits, 1), ..
                         opar = list(int8(real(double(table)))), dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("LOGIC", job, block, model, ["Truth"; "table"]);
endfunction

// [x, y, typ] = LOGICAL_OP(job, block)
//
// Combines its inputs element by element, into 0 or 1; a positive element counts as true. With one input, all
// but NOT combine its elements. Integers can be combined bit by bit instead.
// Example:
// block = LOGICAL_OP("define");
function [x, y, typ] = LOGICAL_OP(job, varargin)
    fields = ["Number of inputs", "count", "2"
              "Operator (0 AND, 1 OR, 2 NAND, 3 NOR, 4 XOR, 5 NOT)", "0..5", "0"
              _type_field("1..8", "1")
              "Bit by bit (0 no, 1 yes)", "flag", "0"];
    [block, count, operator, datatype, is_bitwise] = block_dialog(job, varargin, "Logical operator", fields);
    block_check(operator <> 5 | count == 1, 1, "must be 1 for NOT");
    block_check(datatype <> 2, 3, "complex numbers are neither true nor false");
    block_check(datatype > 2 | ~is_bitwise, 4, "needs an integer data type");
    model = scicos_model(sim = list("logicalop", 4), in = -ones(count, 1), in2 = -2, out = -1, out2 = -2, ..
                         intyp = datatype, outtyp = datatype, ipar = operator, dep_ut = [%t, %f]);
    if datatype > 2 then
        model.ipar = [operator; is_bitwise];
    end
    if count == 1 & operator <> 5 then
        model.out = 1;
        model.out2 = 1;
    end
    icon = _chosen_word(job, block, 2, ["AND", "OR", "NAND", "NOR", "XOR", "NOT"]);
    [x, y, typ] = block_answer("LOGICAL_OP", job, block, model, icon);
endfunction

// [x, y, typ] = RELATIONALOP(job, block)
//
// Compares its two inputs element by element, into 0 or 1.
// Example:
// block = RELATIONALOP("define");
function [x, y, typ] = RELATIONALOP(job, varargin)
    fields = ["Operator (0 ==, 1 <>, 2 <, 3 <=, 4 >, 5 >=)", "0..5", "2"
              _crossing_field("0")
              _type_field("1..8", "1")];
    [block, operator, locates, datatype] = block_dialog(job, varargin, "Comparison", fields);
    block_check(datatype <> 2, 3, "complex numbers have no order");
    model = scicos_model(sim = list("relationalop", 4), in = [-1; -1], in2 = -2, out = -1, out2 = -2, ..
                         intyp = datatype, outtyp = datatype, ipar = operator, nzcross = -locates, ..
                         nmode = -locates, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("RELATIONALOP", job, block, model, ..
                               _chosen_word(job, block, 1, ["=", "≠", "<", "≤", ">", "≥"]));
endfunction
