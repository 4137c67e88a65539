// Statistics of several variables: covariance, regression and analysis of variance.

// C = cov(x)
// C = cov(x, y)
// C = cov(..., 1)
//
// The covariance matrix of the columns of x, or of two columns x and y; for wider x and y, their
// cross-covariance. It divides by the number of rows less one, or with a last argument 1 by that number.
// Example:
// cov([1 2; 2 5; 4 6])
function C = cov(x, varargin)
    _check_argument("cov", 1, x, "number");
    lost_freedom = 1;
    if size(varargin) == 2 || (size(varargin) == 1 && (isequal(varargin(1), 0) | isequal(varargin(1), 1))) then
        _check_integers("cov", size(varargin) + 1, varargin($), 0, 1);
        lost_freedom = 1 - varargin($);
        varargin($) = null();
    end
    if isrow(x) & size(varargin) == 0 then
        x = x(:);
    end
    y = x;
    if size(varargin) > 0 then
        y = varargin(1);
        _check_argument("cov", 2, y, "number");
        if size(varargin) > 1 | size(y, 1) <> size(x, 1) then
            error("cov: arguments 1 and 2 must have the same number of rows.");
        elseif size(x, 2) == 1 & size(y, 2) == 1 then
            x = [x, y];
            y = x;
        end
    end
    C = center(x, "r")' * center(y, "r") / max(size(x, 1) - lost_freedom, 1);
endfunction

// c = covar(x, y, frequencies)
//
// The covariance of two variables, where the pair (x(i), y(j)) occurs frequencies(i, j) times.
// Example:
// covar([1 2], [3 5], [1 2; 3 1])
function c = covar(x, y, frequencies)
    if ~isequal(size(frequencies), [size(x, "*"), size(y, "*")]) then
        error("covar: argument 3 must have a row for each x and a column for each y.");
    end
    shares = frequencies / sum(frequencies);
    x = x(:) - sum(shares, "c")' * x(:);
    y = y(:) - sum(shares, "r") * y(:);
    c = x.' * shares * y;
endfunction

// rho = correl(x, y)
// rho = correl(x, y, frequencies)
//
// The correlation coefficient of two vectors, or of a table of frequencies as covar takes it.
// Example:
// correl([1 2 3], [2 4 7])
function rho = correl(x, y, frequencies)
    _check_argument("correl", 1, x, "number");
    _check_argument("correl", 2, y, "number");
    if argn(2) == 3 then
        spread = covar(x, x, diag(sum(frequencies, "c"))) * covar(y, y, diag(sum(frequencies, "r")));
        rho = covar(x, y, frequencies) / sqrt(spread);
    elseif size(x, "*") == size(y, "*") then
        x = center(x(:));
        y = center(y(:));
        rho = sum(x .* y) / sqrt(sum(x .^ 2) * sum(y .^ 2));
    else
        error("correl: arguments 1 and 2 must have the same number of elements.");
    end
endfunction

// [a, b, deviation] = reglin(x, y)
//
// The least-squares fit y = a * x + b, with one sample in each column, and the root mean square of
// the residual.
// Example:
// [a, b] = reglin(1:4, [2 4 7 8])
function [a, b, deviation] = reglin(x, y)
    _check_argument("reglin", 1, x, "number");
    _check_argument("reglin", 2, y, "number");
    if size(x, 2) <> size(y, 2) then
        error("reglin: arguments 1 and 2 must have the same number of columns.");
    end
    a = center(y, "c") / center(x, "c");
    b = mean(y, "c") - a * mean(x, "c");
    deviation = sqrt(mean(abs(center(y - a * x, "c")) .^ 2, "c"));
endfunction

// [f, p] = ftest(samples)
//
// Fisher's ratio of the variance between the columns to that within them, and its p-value.
// Example:
// [f, p] = ftest([1 4; 2 6; 3 5])
function [f, p] = ftest(samples)
    _check_argument("ftest", 1, samples, "real");
    groups = list();
    for column = samples
        groups($ + 1) = column;
    end
    [f, p] = _variance_ratio("ftest", groups);
endfunction

// [f, p] = ftuneq(a, b, ...)
//
// As ftest, for samples that need not have the same size.
// Example:
// [f, p] = ftuneq([1 2 3], [4 6])
function [f, p] = ftuneq(varargin)
    _check_real_matrices("ftuneq", varargin(:));
    [f, p] = _variance_ratio("ftuneq", varargin);
endfunction

function [f, p] = _variance_ratio(name, groups)
    [counts, means, within] = ([], [], 0);
    for group = groups
        counts($ + 1) = size(group, "*");
        means($ + 1) = mean(group);
        within = within + sum(center(group) .^ 2);
    end
    freedoms = [size(groups) - 1, sum(counts) - size(groups)];
    if or(freedoms < 1) then
        error(name + ": there must be two samples or more, and more values than samples.");
    end
    between = sum(counts .* (means - meanf(means, counts)) .^ 2);
    f = (between / freedoms(1)) / (within / freedoms(2));
    [lower, p] = cdff("PQ", f, freedoms(1), freedoms(2));
endfunction
