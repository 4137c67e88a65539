// The functions that scripts translated from Matlab call.

// y = mtlb_logical(x)
//
// Matlab's logical: which elements are not zero.
// Example:
// mtlb_logical([2 0])
function y = mtlb_logical(x)
    y = [];
    if size(x, "*") > 0 then
        y = bool2s(x) == 1;
    end
endfunction

// y = mtlb_fliplr(x)
//
// Matlab's fliplr: reverses the columns, or the characters of a column of strings.
// Example:
// mtlb_fliplr([1 2 3])
function y = mtlb_fliplr(x)
    y = x(:, $:-1:1);
    if type(x) == 10 then
        y = strrev(y);
    end
endfunction

// Matlab's sizes: one number stands for a square, and a vector lists them all.
function sizes = _matlab_sizes(given)
    sizes = given;
    if size(given) == 1 then
        sizes = list();
        for count = matrix(given(1), 1, -1)
            sizes($ + 1) = count;
        end
        if size(sizes) == 1 then
            sizes(2) = sizes(1);
        end
    elseif size(given) == 0 then
        sizes = list(1, 1);
    end
endfunction

// y = mtlb_zeros(n)
// y = mtlb_zeros(rows, columns, ...)
//
// Matlab's zeros: zeros, where one size gives a square.
// Example:
// mtlb_zeros(2)
function y = mtlb_zeros(varargin)
    sizes = _matlab_sizes(varargin);
    y = zeros(sizes(:));
endfunction

// y = mtlb_ones(n)
// y = mtlb_ones(rows, columns, ...)
//
// Matlab's ones: ones, where one size gives a square.
// Example:
// mtlb_ones(2)
function y = mtlb_ones(varargin)
    sizes = _matlab_sizes(varargin);
    y = ones(sizes(:));
endfunction

// y = mtlb_eye(n)
// y = mtlb_eye(rows, columns, ...)
//
// Matlab's eye: the identity, where one size gives a square.
// Example:
// mtlb_eye(2)
function y = mtlb_eye(varargin)
    sizes = _matlab_sizes(varargin);
    y = eye(sizes(:));
endfunction

// y = mtlb_rand(n)
// y = mtlb_rand(rows, columns, ...)
//
// Matlab's rand: uniform random numbers, where one size gives a square.
// Example:
// mtlb_rand(2)
function y = mtlb_rand(varargin)
    sizes = _matlab_sizes(varargin);
    y = rand(sizes(:), "uniform");
endfunction

// y = mtlb_randn(n)
// y = mtlb_randn(rows, columns, ...)
//
// Matlab's randn: normal random numbers, where one size gives a square.
// Example:
// mtlb_randn(2)
function y = mtlb_randn(varargin)
    sizes = _matlab_sizes(varargin);
    y = rand(sizes(:), "normal");
endfunction

// A = mtlb_i(A, k, B)
//
// A(k) = B, where B may have any shape that has as many elements as k.
// Example:
// mtlb_i([1, 2], 1:4, [5, 7; 6, 8])
function A = mtlb_i(A, k, B)
    if size(A, 1) == 1 & size(A, 2) > 1 then
        A(k) = B(:).';
    else
        A(k) = B(:);
    end
endfunction
