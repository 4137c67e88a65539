// Making and reshaping signals in time.

// y = squarewave(t)
// y = squarewave(t, percent)
//
// A wave of period 2 * %pi that is 1 for the first `percent` of it, 50 by default, and then -1.
// Example:
// squarewave(0:6)
function y = squarewave(t, percent)
    _check_argument("squarewave", 1, t, "real");
    if argn(2) < 2 then
        percent = 50;
    end
    _check_argument("squarewave", 2, percent, "real scalar");
    y = 2 * bool2s(pmodulo(t, 2 * %pi) < 2 * %pi * (percent / 100)) - 1;
endfunction

// y = detrend(x)
// y = detrend(x, "constant" or "linear")
// y = detrend(x, "linear", breaks)
//
// A signal, or each column, less its mean or its best straight line. With breaks, counted in
// samples from 0, the line may bend there.
// Example:
// detrend([1 3 4 8])
function y = detrend(x, kind, breaks)
    _check_argument("detrend", 1, x, "number");
    if argn(2) < 2 then
        kind = "linear";
    end
    if argn(2) < 3 then
        breaks = [];
    end
    y = x;
    if isrow(x) then
        y = x(:);
    end
    count = size(y, 1);
    if _choice_of("detrend", 2, kind, ["constant", "c", "linear", "l"]) <= 2 | count < 2 then
        y = center(y, "r");
    else
        [instants, bends] = ndgrid(0:count - 1, unique([0; breaks(breaks > 0 & breaks < count - 1)(:)]));
        basis = [ones(count, 1), max(instants - bends, 0) / count];
        y = y - basis * (basis \ y);
    end
    y = matrix(y, size(x));
endfunction

// Each column at `count` even instants of its period. Half of the highest frequency goes to each of its signs.
function y = _resample_columns(x, count)
    given = size(x, 1);
    spectrum = fft(x, -1, 1);
    y = zeros(count, size(x, 2));
    highest = floor(min(given, count) / 2);
    for harmonic = -highest:highest
        share = 1 - 0.5 * (2 * abs(harmonic) == given);
        row = pmodulo(harmonic, count) + 1;
        y(row, :) = y(row, :) + share * spectrum(pmodulo(harmonic, given) + 1, :);
    end
    y = fft(y, 1, 1) * count / given;
endfunction

// y = intdec(x, rate)
// y = intdec(x, [down, across])
//
// A periodic signal with `rate` times as many samples, through its Fourier series. A matrix takes a rate for
// each direction.
// Example:
// intdec(cos(2 * %pi * (0:3) / 4), 2)
function y = intdec(x, rates)
    _check_argument("intdec", 1, x, "number matrix");
    _check_argument("intdec", 2, rates, "real vector");
    sizes = size(x);
    if isempty(x) || ~or(size(rates, "*") == [1, 2]) || ~and(rates > 0 & rates < %inf) then
        error("intdec: a signal and one or two positive rates are expected.");
    end
    counts = max(1, round(sizes .* rates(:)'));
    counts(sizes == 1) = 1;
    y = _resample_columns(_resample_columns(x, counts(1)).', counts(2)).';
    if isreal(x) then
        y = real(y);
    end
endfunction
