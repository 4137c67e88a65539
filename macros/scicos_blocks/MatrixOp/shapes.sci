// The model of a block that works on real or complex matrices. Each row of inputs and outputs is the size of
// a port. sims holds the function's names for real and for complex data.
function model = _matrix_model(sims, datatype, inputs, outputs)
    model = scicos_model(sim = list(sims(min(datatype, size(sims, "*"))), 4), ..
                         in = inputs(:, 1), in2 = inputs(:, 2), intyp = datatype, ..
                         out = outputs(:, 1), out2 = outputs(:, 2), outtyp = datatype, dep_ut = [%t, %f]);
endfunction

// A block whose only parameter is its data type.
function [x, y, typ] = _matrix_function(name, job, arguments, sims, inputs, outputs, icon)
    fields = _type_field("1..2", "1");
    [block, datatype] = block_dialog(job, arguments, "Matrix function", fields);
    model = _matrix_model(sims, datatype, inputs, outputs);
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction

// Older files hold a data type, and then a size for each input.
function [block, count] = _concatenation_dialog(job, arguments)
    if _is_setting(job, arguments) then
        block = scicos_modernize(arguments(1));
        if type(block.graphics.exprs) == 10 & size(block.graphics.exprs, "*") > 1 then
            block.graphics.exprs = "size([" + block.graphics.exprs(2) + "], ""*"")";
            arguments(1) = block;
        end
    end
    [block, count] = block_dialog(job, arguments, "Concatenation", ["Number of inputs", "count", "2"]);
endfunction

// [x, y, typ] = MATCATH(job, block)
//
// y = [u1, u2, ...], for matrices of any one data type.
// Example:
// block = MATCATH("define");
function [x, y, typ] = MATCATH(job, varargin)
    [block, count] = _concatenation_dialog(job, varargin);
    model = scicos_model(sim = list("mat_cath", 4), in = -ones(count, 1), in2 = -(2:count + 1), intyp = -1, ..
                         out = -1, out2 = 0, outtyp = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("MATCATH", job, block, model, "[u1, u2]");
endfunction

// [x, y, typ] = MATCATV(job, block)
//
// y = [u1; u2; ...], for matrices of any one data type.
// Example:
// block = MATCATV("define");
function [x, y, typ] = MATCATV(job, varargin)
    [block, count] = _concatenation_dialog(job, varargin);
    model = scicos_model(sim = list("mat_catv", 4), in = -(2:count + 1), in2 = -1, intyp = -1, out = 0, ..
                         out2 = -1, outtyp = -1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("MATCATV", job, block, model, "[u1; u2]");
endfunction

// [x, y, typ] = MATTRAN(job, block)
//
// The transpose of a matrix, u.', or its conjugate transpose, u'.
// Example:
// block = MATTRAN("define");
function [x, y, typ] = MATTRAN(job, varargin)
    fields = [_type_field("1..2", "1")
              "Rule (1 transpose, 2 conjugate transpose)", "1..2", "1"];
    [block, datatype, rule] = block_dialog(job, varargin, "Transpose", fields);
    sims = ["mattran_m", "matztran_m"; "mattran_m", "mathermit_m"];
    model = _matrix_model(sims(rule, :), datatype, [-1, -2], [-2, -1]);
    [x, y, typ] = block_answer("MATTRAN", job, block, model, "uᵀ");
endfunction

// [x, y, typ] = MATRESH(job, block)
//
// The first elements of a matrix, column after column, in another shape.
// Example:
// block = MATRESH("define");
function [x, y, typ] = MATRESH(job, varargin)
    fields = [_type_field("1..2", "1")
              "Size of the input", "count pair", "[1,1]"
              "Size of the output", "count pair", "[1,1]"];
    [block, datatype, before, after] = block_dialog(job, varargin, "Reshape", fields);
    block_check(prod(after) <= prod(before), 3, "must not have more elements than the input");
    model = _matrix_model("mat_reshape", datatype, before', after');
    [x, y, typ] = block_answer("MATRESH", job, block, model, ["Reshape"; "{3}"]);
endfunction

// [x, y, typ] = EXTRACT(job, block)
//
// y = u(rows, columns).
// Example:
// block = EXTRACT("define");
function [x, y, typ] = EXTRACT(job, varargin)
    fields = [_type_field("1..2", "1")
              "Rows", "count vector", "1"
              "Columns", "count vector", "1"];
    [block, datatype, rows, columns] = block_dialog(job, varargin, "Extract", fields);
    sizes = [size(rows, "*"), size(columns, "*")];
    model = _matrix_model("extract", datatype, [-1, -2], sizes);
    model.ipar = [rows; columns; sizes'];
    [x, y, typ] = block_answer("EXTRACT", job, block, model, "u({2}, {3})");
endfunction

// [x, y, typ] = SUBMAT(job, block)
//
// y = u(first row:last row, first column:last column).
// Example:
// block = SUBMAT("define");
function [x, y, typ] = SUBMAT(job, varargin)
    fields = [_type_field("1..2", "1")
              "First row", "count", "1"
              "Last row", "count", "1"
              "First column", "count", "1"
              "Last column", "count", "1"
              "Size of the input (negative to infer)", "integer pair", "[-1,-2]"];
    [block, datatype, top, bottom, left, right, sizes] = block_dialog(job, varargin, "Submatrix", fields);
    block_check(bottom >= top, 3, "must not be before the first row");
    block_check(right >= left, 5, "must not be before the first column");
    block_check(sizes < 0 | sizes >= [bottom; right], 6, "must include the last row and the last column");
    model = _matrix_model("submat", datatype, sizes', [bottom - top + 1, right - left + 1]);
    model.ipar = [top; bottom; left; right];
    [x, y, typ] = block_answer("SUBMAT", job, block, model, "u({2}:{3}, {4}:{5})");
endfunction

// [x, y, typ] = EXTTRI(job, block)
//
// The lower triangle, the upper triangle or the diagonal of a matrix, with zeros elsewhere.
// Example:
// block = EXTTRI("define");
function [x, y, typ] = EXTTRI(job, varargin)
    fields = [_type_field("1..2", "1")
              "Part (1 lower, 2 upper, 3 diagonal)", "1..3", "1"];
    [block, datatype, kept] = block_dialog(job, varargin, "Triangle", fields);
    sims = ["exttril", "exttriu", "extdiag"];
    model = _matrix_model(sims(kept), datatype, [-1, -2], [-1, -2]);
    [x, y, typ] = block_answer("EXTTRI", job, block, model, "path M20 20 H80 V80 H20 Z M20 20 L80 80");
endfunction

// [x, y, typ] = MATDIAG(job, block)
//
// The diagonal matrix that holds a column vector.
// Example:
// block = MATDIAG("define");
function [x, y, typ] = MATDIAG(job, varargin)
    [x, y, typ] = _matrix_function("MATDIAG", job, varargin, "mat_diag", [-1, 1], [-1, -1], "diag");
endfunction

// [x, y, typ] = MATZCONJ(job, block)
//
// The conjugate of a complex matrix.
// Example:
// block = MATZCONJ("define");
function [x, y, typ] = MATZCONJ(job, varargin)
    model = _matrix_model("matz_conj", 2, [-1, -2], [-1, -2]);
    [x, y, typ] = block_answer("MATZCONJ", job, varargin, model, "conj");
endfunction

// [x, y, typ] = MATZREIM(job, block)
//
// Splits a complex matrix into its real and imaginary parts (1), or joins two real matrices into one (2).
// Example:
// block = MATZREIM("define");
function [x, y, typ] = MATZREIM(job, varargin)
    [x, y, typ] = _complex_parts("MATZREIM", job, varargin, ["matz_reim", "matz_reimc"], "Re, Im");
endfunction

// [x, y, typ] = MATMAGPHI(job, block)
//
// Splits a complex matrix into magnitudes and angles in radians (1), or joins two real matrices of those (2).
// Example:
// block = MATMAGPHI("define");
function [x, y, typ] = MATMAGPHI(job, varargin)
    [x, y, typ] = _complex_parts("MATMAGPHI", job, varargin, ["matz_abs", "matz_absc"], "|u|, arg");
endfunction

function [x, y, typ] = _complex_parts(name, job, arguments, sims, icon)
    fields = ["Direction (1 split, 2 join)", "1..2", "1"];
    [block, direction] = block_dialog(job, arguments, "Parts of complex numbers", fields);
    whole = [-1, -2];
    if direction == 1 then
        model = _matrix_model(sims(1), 1, whole, [whole; whole]);
        model.intyp = 2;
    else
        model = _matrix_model(sims(2), 1, [whole; whole], whole);
        model.outtyp = 2;
    end
    [x, y, typ] = block_answer(name, job, block, model, icon);
endfunction
