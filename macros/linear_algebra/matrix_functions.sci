// Functions of a square matrix. All but sqrtm and logm are formulas in these two and expm.

// f applied to the eigenvalues of a Hermitian matrix.
function X = _hermitian_function(A, f)
    [V, D] = spec(A);
    X = V * diag(f(diag(D))) * V';
endfunction

// The principal root of an upper triangular matrix, column by column.
function R = _triangular_root(T)
    R = diag(sqrt(diag(T)));
    for j = 2:size(T, 1)
        above = 1:j - 1;
        [column, singular] = _triangular_sylvester(R(above, above), R(j, j), T(above, j));
        miss = R(above, above) * column + column * R(j, j) - T(above, j);
        if singular && norm(miss) > sqrt(%eps) * norm(T, 1) then
            error("sqrtm: this singular matrix has no square root.");
        end
        R(above, j) = column;
    end
endfunction

// The complex Schur form. Eigenvalues that are real but for rounding become real, so that all lie on one
// side of the branch cut. A root or logarithm of a real matrix is real if none is negative.
function [U, T, stays_real] = _branch_schur(A)
    [U, T] = schur(A, "complex");
    values = diag(T);
    on_axis = abs(imag(values)) <= 10 * %eps * norm(A, 1);
    values(on_axis) = real(values(on_axis));
    T = triu(T, 1) + diag(values);
    stays_real = isreal(A) & ~or(on_axis & real(values) < 0);
endfunction

// X = sqrtm(A)
//
// The principal square root of a square matrix: X*X = A.
// Example:
// sqrtm([4 1; 0 9])
function X = sqrtm(A)
    _check_argument("sqrtm", 1, A, "number square");
    if isempty(A) then
        X = [];
    elseif and(A == A') then
        X = _hermitian_function(A, sqrt);
    else
        [U, T, stays_real] = _branch_schur(A);
        X = U * _triangular_root(T) * U';
        if stays_real then
            X = real(X);
        end
    end
endfunction

// Square roots bring T near the identity, where the series of 2 * atanh((T - 1) / (T + 1)) is quick.
function L = _triangular_logarithm(T)
    halvings = 0;
    values = diag(T);
    while norm(T - eye(T), 1) > 0.25
        T = _triangular_root(T);
        halvings = halvings + 1;
    end
    ratio = (T + eye(T)) \ (T - eye(T));
    term = ratio;
    L = ratio;
    for k = 3:2:21
        term = term * ratio * ratio;
        L = L + term / k;
    end
    L = triu(L, 1) * 2^(halvings + 1) + diag(log(values));
endfunction

// X = logm(A)
//
// The principal logarithm of an invertible matrix: expm(X) = A.
// Example:
// logm([1 1; 0 1])
function X = logm(A)
    _check_argument("logm", 1, A, "number square");
    if isempty(A) then
        X = [];
        return
    end
    [U, T, stays_real] = _branch_schur(A);
    if or(diag(T) == 0) then
        error("logm: a singular matrix has no logarithm.");
    end
    X = U * _triangular_logarithm(T) * U';
    if stays_real then
        X = real(X);
    end
endfunction

// (expm(turn * A) + parity * expm(-turn * A)) / divisor, which is real for a real A.
function X = _exponential_pair(name, A, turn, parity, divisor)
    _check_argument(name, 1, A, "number square");
    X = [];
    if ~isempty(A) then
        X = (expm(turn * A) + parity * expm(-turn * A)) / divisor;
    end
    if isreal(A) then
        X = real(X);
    end
endfunction

// X = cosm(A)
//
// The cosine of a square matrix.
// Example:
// cosm([1 2; 3 4])
function X = cosm(A)
    X = _exponential_pair("cosm", A, %i, 1, 2);
endfunction

// X = sinm(A)
//
// The sine of a square matrix.
// Example:
// sinm([1 2; 3 4])
function X = sinm(A)
    X = _exponential_pair("sinm", A, %i, -1, 2 * %i);
endfunction

// X = tanm(A)
//
// The tangent of a square matrix.
// Example:
// tanm([1 2; 3 4])
function X = tanm(A)
    X = sinm(A) / cosm(A);
endfunction

// X = coshm(A)
//
// The hyperbolic cosine of a square matrix.
// Example:
// coshm([1 2; 3 4])
function X = coshm(A)
    X = _exponential_pair("coshm", A, 1, 1, 2);
endfunction

// X = sinhm(A)
//
// The hyperbolic sine of a square matrix.
// Example:
// sinhm([1 2; 3 4])
function X = sinhm(A)
    X = _exponential_pair("sinhm", A, 1, -1, 2);
endfunction

// X = tanhm(A)
//
// The hyperbolic tangent of a square matrix.
// Example:
// tanhm([1 2; 3 4])
function X = tanhm(A)
    X = sinhm(A) / coshm(A);
endfunction

// X = cothm(A)
//
// The hyperbolic cotangent of a square matrix.
// Example:
// cothm([1 2; 3 4])
function X = cothm(A)
    X = coshm(A) / sinhm(A);
endfunction

// X, without an imaginary part that is only rounding, when it is a function of a real matrix.
function X = _real_if_rounding(X, A)
    if isreal(A) && norm(imag(X), 1) <= 1e3 * %eps * max(1, norm(X, 1)) then
        X = real(X);
    end
endfunction

// X = asinm(A)
//
// The inverse sine of a square matrix.
// Example:
// asinm([0.1 0.2; 0.3 0.4])
function X = asinm(A)
    _check_argument("asinm", 1, A, "number square");
    X = _real_if_rounding(-%i * logm(%i * A + sqrtm(eye(A) - A * A)), A);
endfunction

// X = acosm(A)
//
// The inverse cosine of a square matrix.
// Example:
// acosm([0.1 0.2; 0.3 0.4])
function X = acosm(A)
    X = %pi / 2 * eye(A) - asinm(A);
endfunction

// X = atanm(A)
//
// The inverse tangent of a square matrix.
// Example:
// atanm([1 2; 3 4])
function X = atanm(A)
    _check_argument("atanm", 1, A, "number square");
    X = _real_if_rounding(-%i * atanhm(%i * A), A);
endfunction

// X = asinhm(A)
//
// The inverse hyperbolic sine of a square matrix.
// Example:
// asinhm([1 2; 3 4])
function X = asinhm(A)
    _check_argument("asinhm", 1, A, "number square");
    X = logm(A + sqrtm(A * A + eye(A)));
endfunction

// X = acoshm(A)
//
// The inverse hyperbolic cosine of a square matrix.
// Example:
// acoshm([2 1; 0 3])
function X = acoshm(A)
    _check_argument("acoshm", 1, A, "number square");
    X = logm(A + sqrtm(A + eye(A)) * sqrtm(A - eye(A)));
endfunction

// X = atanhm(A)
//
// The inverse hyperbolic tangent of a square matrix.
// Example:
// atanhm([0.1 0.2; 0.3 0.4])
function X = atanhm(A)
    _check_argument("atanhm", 1, A, "number square");
    X = (logm(eye(A) + A) - logm(eye(A) - A)) / 2;
endfunction

// [P, U] = polar(A)
//
// The polar form A = P * expm(%i * U), with P Hermitian and not negative, and U Hermitian.
// Example:
// [P, U] = polar([1 2; 3 4])
function [P, U] = polar(A)
    _check_argument("polar", 1, A, "number square");
    [left, S, right] = svd(A);
    P = left * S * left';
    U = -%i * logm(left * right');
endfunction

// S = signm(A)
//
// The sign of a Hermitian matrix: the same eigenvectors, with the signs of the eigenvalues.
// Example:
// signm([2 1; 1 -3])
function S = signm(A)
    _check_argument("signm", 1, A, "number square");
    if or(A <> A') then
        error("signm: argument 1 must be Hermitian.");
    end
    [V, D] = spec(A);
    S = V * sign(D) * V';
endfunction
