// [x, y, typ] = MATMUL(job, block)
//
// u1 * u2 (rule 1), u1 .* u2 (rule 2), or the matrix u1 times the scalar u2 (rule 3).
// Example:
// block = MATMUL("define");
function [x, y, typ] = MATMUL(job, varargin)
    fields = [_type_field("1..8", "1")
              "Rule (1 matrix, 2 element by element, 3 by a scalar)", "1..3", "1"
              _overflow_field()(1:2), "1"];
    [block, datatype, rule, overflow] = block_dialog(job, varargin, "Matrix product", fields);
    if rule == 1 then
        model = _matrix_model("matmul_m", datatype, [-1, -2; -2, -3], [-1, -3]);
    elseif rule == 2 then
        model = _matrix_model("matmul2_m", datatype, [-1, -2; -1, -2], [-1, -2]);
    else
        model = _matrix_model("matbyscal", datatype, [-1, -2; 1, 1], [-1, -2]);
    end
    model.ipar = rule;
    if datatype > 2 then
        model.ipar = [rule; overflow];
    end
    [x, y, typ] = block_answer("MATMUL", job, block, model, "u1 * u2");
endfunction

// [x, y, typ] = MATSUM(job, block)
//
// The sum of all the elements of a matrix (0), the row of the sums of its columns (1), or the column of the
// sums of its rows (2).
// Example:
// block = MATSUM("define");
function [x, y, typ] = MATSUM(job, varargin)
    fields = [_type_field("1..2", "1")
              "Sum (0 all, 1 each column, 2 each row)", "0..2", "0"];
    [block, datatype, along] = block_dialog(job, varargin, "Sum of a matrix", fields);
    sims = ["mat_sum", "mat_sumc", "mat_suml"];
    sizes = [1, 1; 1, -2; -1, 1];
    model = _matrix_model(sims(along + 1), datatype, [-1, -2], sizes(along + 1, :));
    [x, y, typ] = block_answer("MATSUM", job, block, model, "sum");
endfunction

// [x, y, typ] = CUMSUM(job, block)
//
// The cumulative sums of a matrix: over all its elements, column after column (0), down each column (1), or
// along each row (2).
// Example:
// block = CUMSUM("define");
function [x, y, typ] = CUMSUM(job, varargin)
    fields = [_type_field("1..2", "1")
              "Sum (0 all, 1 each column, 2 each row)", "0..2", "0"];
    [block, datatype, along] = block_dialog(job, varargin, "Cumulative sum", fields);
    sims = ["cumsum_m", "cumsum_r", "cumsum_c"];
    model = _matrix_model(sims(along + 1), datatype, [-1, -2], [-1, -2]);
    [x, y, typ] = block_answer("CUMSUM", job, block, model, "cumsum");
endfunction

// [x, y, typ] = SQRT(job, block)
//
// The square root of each element of a matrix. With real data, a negative element gives NaN.
// Example:
// block = SQRT("define");
function [x, y, typ] = SQRT(job, varargin)
    [x, y, typ] = _matrix_function("SQRT", job, varargin, ["mat_sqrt", "matz_sqrt"], [-1, -2], [-1, -2], ..
                                   "√u");
endfunction

// [x, y, typ] = MATINV(job, block)
//
// The inverse of a square matrix. A singular one stops the simulation.
// Example:
// block = MATINV("define");
function [x, y, typ] = MATINV(job, varargin)
    [x, y, typ] = _matrix_function("MATINV", job, varargin, ["mat_inv", "matz_inv"], [-1, -1], [-1, -1], ..
                                   "inv");
endfunction

// [x, y, typ] = MATPINV(job, block)
//
// The pseudo-inverse of a matrix.
// Example:
// block = MATPINV("define");
function [x, y, typ] = MATPINV(job, varargin)
    [x, y, typ] = _matrix_function("MATPINV", job, varargin, ["mat_pinv", "matz_pinv"], [-1, -2], [-2, -1], ..
                                   "pinv");
endfunction

// [x, y, typ] = MATDET(job, block)
//
// The determinant of a square matrix.
// Example:
// block = MATDET("define");
function [x, y, typ] = MATDET(job, varargin)
    [x, y, typ] = _matrix_function("MATDET", job, varargin, ["mat_det", "matz_det"], [-1, -1], [1, 1], ..
                                   "det");
endfunction

// [x, y, typ] = MATBKSL(job, block)
//
// u1 \ u2: the solution y of u1 * y = u2, in the sense of least squares and of least norm.
// Example:
// block = MATBKSL("define");
function [x, y, typ] = MATBKSL(job, varargin)
    [x, y, typ] = _matrix_function("MATBKSL", job, varargin, ["mat_bksl", "matz_bksl"], [-1, -2; -1, -3], ..
                                   [-2, -3], "u1 \ u2");
endfunction

// [x, y, typ] = MATDIV(job, block)
//
// u1 / u2: the solution y of y * u2 = u1, in the sense of least squares and of least norm.
// Example:
// block = MATDIV("define");
function [x, y, typ] = MATDIV(job, varargin)
    [x, y, typ] = _matrix_function("MATDIV", job, varargin, ["mat_div", "matz_div"], [-1, -3; -2, -3], ..
                                   [-1, -2], "u1 / u2");
endfunction

// [x, y, typ] = MATEXPM(job, block)
//
// The exponential of a square matrix.
// Example:
// block = MATEXPM("define");
function [x, y, typ] = MATEXPM(job, varargin)
    [x, y, typ] = _matrix_function("MATEXPM", job, varargin, ["mat_expm", "matz_expm"], [-1, -1], [-1, -1], ..
                                   "expm");
endfunction

// [x, y, typ] = MATLU(job, block)
//
// The factors of E * u = L * U, where E is a permutation. The first output is U, and the second L.
// Example:
// block = MATLU("define");
function [x, y, typ] = MATLU(job, varargin)
    [x, y, typ] = _matrix_function("MATLU", job, varargin, ["mat_lu", "matz_lu"], [-1, -1], ..
                                   [-1, -1; -1, -1], "LU");
endfunction

// [x, y, typ] = MATEIG(job, block)
//
// The eigenvalues of a square matrix as a column (1); or as a diagonal matrix, and then the eigenvectors (2).
// The outputs are complex.
// Example:
// block = MATEIG("define");
function [x, y, typ] = MATEIG(job, varargin)
    fields = [_type_field("1..2", "1")
              "Outputs (1 values, 2 values and vectors)", "1..2", "1"];
    [block, datatype, rule] = block_dialog(job, varargin, "Eigenvalues", fields);
    if rule == 1 then
        model = _matrix_model(["mat_vps", "matz_vps"], datatype, [-1, -1], [-1, 1]);
    else
        model = _matrix_model(["mat_vpv", "matz_vpv"], datatype, [-1, -1], [-1, -1; -1, -1]);
    end
    model.outtyp = 2;
    [x, y, typ] = block_answer("MATEIG", job, block, model, "eig");
endfunction

// [x, y, typ] = MATSING(job, block)
//
// The singular values of a matrix, with a row for each of its rows (1); or U, S and V such that
// u = U * S * V' (2).
// Example:
// block = MATSING("define");
function [x, y, typ] = MATSING(job, varargin)
    fields = [_type_field("1..2", "1")
              "Outputs (1 values, 2 decomposition)", "1..2", "1"];
    [block, datatype, rule] = block_dialog(job, varargin, "Singular values", fields);
    if rule == 1 then
        model = _matrix_model(["mat_sing", "matz_sing"], datatype, [-1, -2], [-1, 1]);
        model.outtyp = 1;
    else
        model = _matrix_model(["mat_svd", "matz_svd"], datatype, [-1, -2], [-1, -1; -1, -2; -2, -2]);
        model.outtyp = [datatype; 1; datatype];
    end
    [x, y, typ] = block_answer("MATSING", job, block, model, "svd");
endfunction

// [x, y, typ] = RICC(job, block)
//
// The stabilising solution X of A' X + X A + C - X D X = 0 (continuous), or of X = A' X inv(I + D X) A + C
// (discrete), for the inputs A, D and C. Both methods use the generalised Schur form.
// Example:
// block = RICC("define");
function [x, y, typ] = RICC(job, varargin)
    fields = ["Equation (1 continuous, 2 discrete)", "1..2", "1"
              "Method (1 or 2)", "1..2", "1"];
    [block, kind, method] = block_dialog(job, varargin, "Riccati equation", fields);
    model = _matrix_model("ricc_m", 1, -ones(3, 2), [-1, -1]);
    model.ipar = [kind; method];
    [x, y, typ] = block_answer("RICC", job, block, model, "Riccati");
endfunction

// [x, y, typ] = ROOTCOEF(job, block)
//
// The coefficients of the monic polynomial whose roots are the input, the constant term first.
// Example:
// block = ROOTCOEF("define");
function [x, y, typ] = ROOTCOEF(job, varargin)
    fields = [_type_field("1..2", "1")
              "Number of roots", "count", "1"];
    [block, datatype, count] = block_dialog(job, varargin, "Polynomial from roots", fields);
    model = _matrix_model(["root_coef", "rootz_coef"], datatype, [count, 1], [count + 1, 1]);
    [x, y, typ] = block_answer("ROOTCOEF", job, block, model, "poly");
endfunction
