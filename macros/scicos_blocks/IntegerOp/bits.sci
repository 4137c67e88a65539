function field = _integer_type_field()
    field = ["Data type (3 int32, 4 int16, 5 int8, 6 uint32, 7 uint16, 8 uint8)", "3..8", "3"];
endfunction

function width = _integer_width(datatype)
    width = 32 / 2 ^ modulo(datatype, 3);
endfunction

// [x, y, typ] = CONVERT(job, block)
//
// Converts a matrix to another data type. A real number loses its fraction. Types 1 and 2 both mean real,
// and -1 is the type of the link.
// Example:
// block = CONVERT("define");
function [x, y, typ] = CONVERT(job, varargin)
    fields = ["Input type (1 real, 3 int32, 4 int16, 5 int8, 6 uint32, 7 uint16, 8 uint8)", "-1..8", "1"
              "Output type", "-2..8", "3"
              _overflow_field()];
    [block, from, to, overflow] = block_dialog(job, varargin, "Type conversion", fields);
    types = [from, to];
    types(types == 2) = 1;
    if to <= 0 then
        types(2) = -2;
    end
    model = scicos_model(sim = list("convert", 4), in = -1, in2 = -2, out = -1, out2 = -2, ..
                         intyp = types(1), outtyp = types(2), rpar = overflow, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("CONVERT", job, block, model, "Convert");
endfunction

// [x, y, typ] = BITSET(job, block)
//
// Sets one bit of an integer. Bit 0 is the least significant.
// Example:
// block = BITSET("define");
function [x, y, typ] = BITSET(job, varargin)
    [x, y, typ] = _one_bit("BITSET", job, varargin, "bit_set", "Set bit {2}");
endfunction

// [x, y, typ] = BITCLEAR(job, block)
//
// Clears one bit of an integer. Bit 0 is the least significant.
// Example:
// block = BITCLEAR("define");
function [x, y, typ] = BITCLEAR(job, varargin)
    [x, y, typ] = _one_bit("BITCLEAR", job, varargin, "bit_clear", "Clear bit {2}");
endfunction

function [x, y, typ] = _one_bit(name, job, arguments, sim, icon)
    fields = [_integer_type_field()
              "Number of the bit", "0..31", "0"];
    [block, datatype, bit] = block_dialog(job, arguments, "One bit", fields);
    width = _integer_width(datatype);
    block_check(bit < width, 2, msprintf("must be between 0 and %d", width - 1));
    mask = 2 ^ bit;
    if sim == "bit_clear" then
        mask = 2 ^ width - 1 - mask;
    end
    model = scicos_model(sim = list(sim + "_" + string(width), 4), in = 1, out = 1, intyp = datatype, ..
                         outtyp = datatype, opar = list(iconvert(mask, 10 + width / 8)), ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// [x, y, typ] = EXTRACTBITS(job, block)
//
// Keeps a range of the bits of an integer, and clears the others. It can also shift them down to bit 0; a
// range that includes the sign bit then keeps the sign.
// Example:
// block = EXTRACTBITS("define");
function [x, y, typ] = EXTRACTBITS(job, varargin)
    fields = [_integer_type_field()
              "Bits (1 upper half, 2 lower half, 3 the n highest, 4 the n lowest, 5 a range)", "1..5", "1"
              "Number n of bits, or [first, last]", "integer vector", "0"
              "Shift down to bit 0 (0 no, 1 yes)", "flag", "0"];
    [block, datatype, rule, bits, aligns] = block_dialog(job, varargin, "Extract bits", fields);
    width = _integer_width(datatype);
    ranges = [width / 2, width - 1; 0, width / 2 - 1; width - bits(1), width - 1; 0, bits(1) - 1
              bits(1), bits($)];
    kept = ranges(rule, :);
    block_check(rule <= 2 | size(bits, "*") == 1 + (rule == 5), 3, ..
                "must be one number, or two for a range");
    block_check(kept(1) >= 0 & kept(2) < width & kept(1) <= kept(2) + (rule < 5), 3, ..
                msprintf("must lie within the %d bits, in increasing order", width));
    model = scicos_model(sim = list("extract_bits", 4), in = 1, out = 1, intyp = datatype, ..
                         outtyp = datatype, ipar = [kept, aligns], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("EXTRACTBITS", job, block, model, ["Extract"; "bits"]);
endfunction

// [x, y, typ] = SHIFT(job, block)
//
// Shifts or rotates the bits of each integer of a matrix: to the left, or to the right for a negative count.
// A shift to the right keeps the sign.
// Example:
// block = SHIFT("define");
function [x, y, typ] = SHIFT(job, varargin)
    fields = [_integer_type_field()
              "Number of places to the left", "-32..32", "0"
              "Kind (0 arithmetic, 1 circular)", "flag", "0"];
    [block, datatype, places, rotates] = block_dialog(job, varargin, "Shift", fields);
    model = scicos_model(sim = list("shift_bits", 4), in = -1, in2 = -2, out = -1, out2 = -2, ..
                         intyp = datatype, outtyp = datatype, ipar = [places; rotates], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("SHIFT", job, block, model, ["Shift"; "{2}"]);
endfunction

// [x, y, typ] = INTMUL(job, block)
//
// The matrix product of two integer inputs.
// Example:
// block = INTMUL("define");
function [x, y, typ] = INTMUL(job, varargin)
    fields = [_integer_type_field()
              _overflow_field()];
    [block, datatype, overflow] = block_dialog(job, varargin, "Integer product", fields);
    model = _matrix_model("matmul_i32", datatype, [-1, -2; -2, -3], [-1, -3]);
    model.ipar = overflow;
    [x, y, typ] = block_answer("INTMUL", job, block, model, "u1 * u2");
endfunction
