// Matrices with a pattern: block diagonal ones, and the classic test matrices.

// Zeros, or %f or "", of a type that can be joined to `model`.
function filler = _filler(model, height, width)
    filler = zeros(height, width);
    if isempty(filler) then
        return
    elseif type(model) == 10 then
        filler = emptystr(height, width);
    elseif type(model) == 4 then
        filler = filler == 1;
    elseif type(model) == 8 then
        filler = iconvert(filler, inttype(model));
    end
endfunction

function M = _block_diagonal(A, B)
    M = [A, _filler(A, size(A, 1), size(B, 2)); _filler(B, size(B, 1), size(A, 2)), B];
endfunction

// M = blockdiag(A, B, ...)
//
// Matrices or linear systems along a diagonal, with zeros elsewhere.
// Example:
// blockdiag([1 2], [3; 4])
function M = blockdiag(varargin)
    M = [];
    for item = varargin
        M = _block_diagonal(M, item);
    end
endfunction

// M = sysdiag(A, B, ...)
//
// The older name of blockdiag.
// Example:
// sysdiag(1, 2)
function M = sysdiag(varargin)
    M = blockdiag(varargin(:));
endfunction

// The Siamese method for odd sizes, complements on the diagonals of 4x4 tiles for multiples of 4, and
// Strachey's four quarters for the rest.
function M = _magic_square(n)
    i = (1:n)' * ones(1, n);
    j = i';
    if modulo(n, 2) == 1 then
        M = n * modulo(i + j + (n - 3) / 2, n) + modulo(i + 2 * j - 2, n) + 1;
    elseif modulo(n, 4) == 0 then
        M = (i - 1) * n + j;
        crossed = (modulo(i, 4) < 2) == (modulo(j, 4) < 2);
        M(crossed) = n^2 + 1 - M(crossed);
    else
        half = n / 2;
        M = ones(2, 2) .*. _magic_square(half) + [0 2; 3 1] .*. ones(half, half) * half^2;
        band = (n - 2) / 4;
        is_middle = modulo(i - 1, half) == band;
        exchanged = (j - is_middle >= 1 & j - is_middle <= band) | j > n - band + 1;
        other = M([half + 1:n, 1:half], :);
        M(exchanged) = other(exchanged);
    end
endfunction

// The Hilbert matrix is a Cauchy matrix, whose inverse is itself scaled on both sides.
function M = _inverse_hilbert(n)
    weights = n * ones(n, 1);
    for k = 2:n
        weights(k) = -weights(k - 1) * (n - k + 1) * (n + k - 1) / (k - 1)^2;
    end
    sums = (1:n)' * ones(1, n) + ones(n, 1) * (0:n - 1);
    M = (weights * weights') ./ sums;
endfunction

// M = testmatrix(name, n)
//
// An n by n matrix: "magic" a magic square, "frk" Frank's matrix, "hilb" the inverse of Hilbert's matrix.
// Example:
// testmatrix("magic", 3)
function M = testmatrix(name, n)
    _check_argument("testmatrix", 1, name, "string scalar");
    _check_count("testmatrix", 2, n, 0);
    if n == 0 || (n == 2 && part(name, 1:3) == "mag") then
        M = [];
    elseif part(name, 1:3) == "mag" then
        M = _magic_square(n);
    elseif name == "frk" then
        heights = (n:-1:1)' * ones(1, n);
        M = triu(min(heights, heights'), -1);
    elseif name == "hilb" then
        M = _inverse_hilbert(n);
    else
        error("testmatrix: the name must be ""magic"", ""frk"" or ""hilb"".");
    end
endfunction

// A = full(A)
//
// Gives its argument: every matrix is full, since Scilet has no sparse ones.
// Example:
// full([1 0])
function A = full(A)
    _check_argument("full", 1, A, "number boolean");
endfunction

// answer = issparse(A)
//
// Always %f, since Scilet has no sparse matrices.
// Example:
// issparse([1 0])
function answer = issparse(A)
    answer = %f;
endfunction
