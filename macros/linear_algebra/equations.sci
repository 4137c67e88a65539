// Linear equations whose solution is a subspace or a matrix.

// [x, W] = linsolve(A, b)
// [x, W] = linsolve(A, b, x0)
//
// All solutions of A*x + b = 0: x plus any combination of the columns of W. x is the solution nearest to
// x0, or [] with a warning when there is none.
// Example:
// linsolve([1 2; 3 4], [-5; -6])
function [x, W] = linsolve(A, b, x0)
    _check_argument("linsolve", 1, A, "number matrix");
    _check_argument("linsolve", 2, b, "number matrix");
    if size(A, 1) <> size(b, 1) then
        error("linsolve: A and b must have the same number of rows.");
    end
    if argn(2) < 3 then
        x0 = zeros(size(A, 2), size(b, 2));
    end
    x = x0 - pinv(A) * (A * x0 + b);
    W = kernel(A)(:, $:-1:1);
    if norm(A * x + b, 1) > 1e-10 * (norm(A, 1) * norm(x, 1) + norm(b, 1)) then
        warning("Conflicting linear constraints!");
        x = [];
        W = [];
    end
endfunction

// Whether the flag of a matrix equation asks for discrete time.
function discrete = _is_discrete_flag(name, flag)
    if type(flag) <> 10 || size(flag, "*") <> 1 || and(part(flag, 1) <> ["c", "d"]) then
        error(name + ": the time domain must be ""c"" or ""d"".");
    end
    discrete = part(flag, 1) == "d";
endfunction

// X = sylv(A, B, C, "c")
// X = sylv(A, B, C, "d")
//
// Solves the Sylvester equation A*X + X*B = C, or its discrete form A*X*B + X = C.
// Example:
// sylv([1 2; 0 3], 4, [1; 1], "c")
function X = sylv(A, B, C, flag)
    _check_argument("sylv", 1, A, "number square");
    _check_argument("sylv", 2, B, "number square");
    _check_argument("sylv", 3, C, "number matrix");
    if argn(2) < 4 then
        flag = "c";
    end
    X = _solve_sylvester("sylv", A, B, C, _is_discrete_flag("sylv", flag));
endfunction

function X = _solve_sylvester(name, A, B, C, discrete)
    if or(size(C) <> [size(A, 1), size(B, 1)]) then
        error(name + ": the sizes of the matrices do not agree.");
    end
    X = [];
    if isempty(C) then
        return
    end
    forms = ["real", "complex"];
    form = forms(1 + (discrete | ~isreal(A) | ~isreal(B) | ~isreal(C)));
    [U, S] = schur(A, form);
    [V, T] = schur(B, form);

    // The second pass solves for the rounding error of the first.
    X = zeros(C);
    for pass = 1:2
        if discrete then
            [Y, singular] = _triangular_stein(S, T, U' * (C - A * X * B - X) * V);
        else
            [Y, singular] = _triangular_sylvester(S, T, U' * (C - A * X - X * B) * V);
        end
        if singular then
            error(name + ": the equation is singular, and has no unique solution.");
        end
        X = X + U * Y * V';
        if isreal(A) & isreal(B) & isreal(C) then
            X = real(X);
        end
    end
endfunction

// S*Y*T + Y = C for upper triangular S and T, column by column.
function [Y, singular] = _triangular_stein(S, T, C)
    Y = zeros(C);
    for j = 1:size(T, 1)
        [column, singular] = _triangular_sylvester(S * T(j, j), 1, C(:, j) - S * (Y * T(:, j)));
        if singular then
            return
        end
        Y(:, j) = column;
    end
endfunction

// X = lyap(A, C, "c")
// X = lyap(A, C, "d")
//
// Solves the Lyapunov equation A'*X + X*A = C, or its discrete form A'*X*A - X = C.
// Example:
// lyap([-1 1; 0 -2], -eye(2, 2), "c")
function X = lyap(A, C, flag)
    _check_argument("lyap", 1, A, "number square");
    _check_argument("lyap", 2, C, "number square");
    if argn(2) < 3 then
        flag = "c";
    end
    if _is_discrete_flag("lyap", flag) then
        X = _solve_sylvester("lyap", -A', A, -C, %t);
    else
        X = _solve_sylvester("lyap", A', A, C, %f);
    end
    if ~isempty(C) && and(C == C') then
        X = (X + X') / 2;
    end
endfunction
