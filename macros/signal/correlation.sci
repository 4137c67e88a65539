// Convolution and correlation.

// y = convol(h, x)
// [y, tail] = convol(h, x, tail)
//
// The convolution of two vectors, as a row. For a long signal in pieces, the second result keeps
// what reaches past x, and the next call adds it in.
// Example:
// convol([1 1], [1 2 3])
function [y, tail] = convol(h, x, tail)
    count = size(h, "*") + size(x, "*") - 1;
    if min(size(h, "*"), size(x, "*")) <= 256 then
        y = conv(matrix(h, 1, -1), matrix(x, 1, -1));
    else
        padded = 2 ^ nextpow2(count);
        y = ifft(fft(resize_matrix(h(:), padded, 1)) .* fft(resize_matrix(x(:), padded, 1)))(1:count).';
    end
    if argn(2) == 3 then
        overlap = 1:size(tail, "*");
        y(overlap) = y(overlap) + matrix(tail, 1, -1);
    end
    if argn(1) == 2 then
        tail = y(size(x, "*") + 1:$);
        y = y(1:size(x, "*"));
    end
endfunction

// y = convol2d(h, x)
//
// The full convolution of two matrices.
// Example:
// convol2d(ones(2, 2), eye(2, 2))
function y = convol2d(h, x)
    y = conv2(x, h);
endfunction

// [c, lags] = xcorr(x)
// [c, lags] = xcorr(x, y)
// [c, lags] = xcorr(..., most_lag)
// [c, lags] = xcorr(..., scaling)
//
// The sums of x(n + lag) * conj(y(n)) for each lag. The scaling is "none", "biased" (over the
// length), "unbiased" (over the number of terms) or "coeff" (over the two norms).
// Example:
// [c, lags] = xcorr([1 2 3])
function [c, lags] = xcorr(x, varargin)
    [y, most_lag, scaling] = _correlation_arguments("xcorr", x, varargin);
    [c, lags] = _correlate(x, y, most_lag, scaling);
endfunction

// [c, lags] = xcov(x, ...)
//
// xcorr of the signals less their means.
// Example:
// xcov([1 2 6], "biased")
function [c, lags] = xcov(x, varargin)
    [y, most_lag, scaling] = _correlation_arguments("xcov", x, varargin);
    [c, lags] = _correlate(center(x), center(y), most_lag, scaling);
endfunction

function [y, most_lag, scaling] = _correlation_arguments(name, x, options)
    _check_argument(name, 1, x, "number vector");
    scaling = "none";
    if size(options) > 0 && type(options($)) == 10 then
        scaling = options($);
        _choice_of(name, size(options) + 1, scaling, ["none", "biased", "unbiased", "coeff"]);
        options($) = null();
    end
    y = x;
    if size(options) == 2 || (size(options) == 1 && size(options(1), "*") > 1) then
        y = options(1);
        _check_argument(name, 2, y, "number vector");
        options(1) = null();
    end
    most_lag = max(size(x, "*"), size(y, "*")) - 1;
    if size(options) > 1 then
        error(name + ": there must be at most 4 arguments.");
    elseif size(options) == 1 then
        most_lag = options(1);
        _check_count(name, 3, most_lag, 0);
    end
endfunction

function [c, lags] = _correlate(x, y, most_lag, scaling)
    count = max(size(x, "*"), size(y, "*"));
    lags = -most_lag:most_lag;
    reversed = conj(resize_matrix(y(:), count, 1)($:-1:1));
    sums = [0, convol(resize_matrix(x(:), count, 1), reversed), 0].';
    c = sums(min(max(lags' + count + 1, 1), 2 * count + 1));
    select scaling
    case "biased" then
        c = c / count;
    case "unbiased" then
        c = c ./ max(count - abs(lags'), 1);
    case "coeff" then
        c = c / sqrt(sum(abs(x) .^ 2) * sum(abs(y) .^ 2));
    end
    if isrow(x) then
        c = c.';
    end
endfunction

// [c, means] = corr(x, count)
// [c, means] = corr(x, y, count)
// [c, means] = corr("fft", read_x, read_y, length, count)
//
// The covariances of x(n) and y(n + lag) for the first `count` lags, over the length. In the last
// form, read_x(count, start) gives a section of the signal, and read_y may be left out.
// Example:
// corr([1 2 4 3], 2)
function [c, means] = corr(varargin)
    if size(varargin) > 3 && type(varargin(1)) == 10 then
        _choice_of("corr", 1, varargin(1), "fft");
        signals = list();
        for k = 2:size(varargin) - 2
            signals(k - 1) = _read_sections(varargin(k), varargin($ - 1), varargin($));
        end
        [c, means] = corr(signals(:), varargin($));
        return
    elseif size(varargin) < 2 | size(varargin) > 3 then
        error("corr: there must be one or two signals, then a number of lags.");
    end
    [x, y, count] = (varargin(1), varargin($ - 1), varargin($));
    _check_argument("corr", 1, x, "real");
    _check_count("corr", size(varargin), count, 1);
    if size(x, "*") <> size(y, "*") then
        error("corr: the two signals must have the same length.");
    end
    c = _correlate(center(y(:)'), center(x(:)'), count - 1, "biased")(count:$);
    means = [mean(x), mean(y)](1:size(varargin) - 1);
endfunction

function signal = _read_sections(read, total, width)
    _check_count("corr", 4, width, 1);
    signal = [];
    for start = 1:width:total
        section = _call_outside(read, min(width, total - start + 1), start);
        signal = [signal; section(:)];
    end
endfunction

// H = hank(m, n, covariances)
//
// The Hankel matrix of m by n square blocks, taken from [R0, R1, ...] or from the same as a column.
// Example:
// hank(2, 2, [1 2 3])
function H = hank(m, n, covariances)
    _check_count("hank", 1, m, 1);
    _check_count("hank", 2, n, 1);
    _check_argument("hank", 3, covariances, "number matrix");
    side = min(size(covariances));
    if side == 0 || max(size(covariances)) < (m + n - 1) * side then
        error("hank: argument 3 must hold at least m + n - 1 square blocks.");
    end
    H = [];
    if size(covariances, 1) > side then
        for k = 0:n - 1
            H = [H, covariances(k * side + (1:m * side), :)];
        end
        return
    end
    for k = 0:m - 1
        H = [H; covariances(:, k * side + (1:n * side))];
    end
endfunction
