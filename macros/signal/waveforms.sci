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
