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

// [u, breaks] = unwrap(y)
// [u, breaks] = unwrap(y, jump)
// u = unwrap(surface, jump, "r" or "c")
// [u, cusps] = unwrap(y, "unfold")
//
// Removes the jumps of a profile, such as a phase, where one step is far larger than its neighbours
// and against them. The jump is 2 * %pi by default; 0 continues the slope instead. A surface is
// unwrapped along its rows, its columns or both. "unfold" mirrors the profile at each cusp.
// Example:
// unwrap(pmodulo(0:0.5:8, 2 * %pi))
function [u, breaks] = unwrap(y, jump, direction)
    _check_argument("unwrap", 1, y, "real matrix");
    if argn(2) < 2 then
        jump = 2 * %pi;
    end
    if argn(2) < 3 then
        direction = "";
    end
    _choice_of("unwrap", 3, direction, ["", "r", "c"]);
    if type(jump) == 10 then
        _choice_of("unwrap", 2, jump, "unfold");
        _check_argument("unwrap", 1, y, "real vector");
        [u, breaks] = _unfold(y(:));
        u = matrix(u, size(y));
    elseif isvector(y) then
        [u, breaks] = _unwrap_columns(y(:), jump);
        u = matrix(u, size(y));
    elseif direction == "c" then
        [u, breaks] = _unwrap_columns(y, jump);
    else
        [u, breaks] = _unwrap_columns(y', jump);
        u = u';
        if direction == "" then
            u = u + repmat(_unwrap_columns(y(:, 1), jump) - y(:, 1), 1, size(y, 2));
        end
    end
endfunction

function [u, breaks] = _unwrap_columns(y, jump)
    _check_argument("unwrap", 2, jump, "real scalar");
    [u, breaks] = (y, []);
    if size(y, 1) < 3 then
        return
    end
    steps = diff(y, 1, "r");
    last = size(steps, 1);
    around = (steps([2, 1:last - 1], :) + steps([2:last, last - 1], :)) / 2;
    is_break = abs(steps) > 5 * abs(around) & steps .* around < 0;
    if jump == 0 then
        shifts = around - steps;
    else
        // A step of less than half a jump would only grow.
        is_break = is_break & abs(steps) > abs(jump) / 2;
        shifts = abs(jump) * sign(around);
    end
    shifts(~is_break) = 0;
    u(2:$, :) = y(2:$, :) + cumsum(shifts, "r");
    breaks = find(is_break);
endfunction

function [u, cusps] = _unfold(y)
    steps = diff(y);
    last = size(steps, 1);
    [u, cusps] = (y, []);
    if last < 3 then
        return
    end
    // At a cusp the slope turns at once; at a smooth extremum it changes as fast on either side.
    for k = find(steps(1:$ - 1) .* steps(2:$) < 0) + 1
        near = steps(min(max(k + [-3, -2, 1, 2], 1), last));
        if abs(near(3) - near(2)) > 5 * max(abs(near([1 3]) - near([2 4]))) then
            cusps(1, $ + 1) = k;
        end
    end
    if isempty(cusps) then
        return
    end
    flips = ones(steps);
    flips(cusps) = -1;
    steps = steps .* cumprod(flips);
    // Each mirrored stretch starts with the mean of the slopes around its cusp.
    starts = cusps(1:2:$);
    steps(starts) = (steps(starts - 1) + steps(min(starts + 1, last))) / 2;
    u = y(1) + [0; cumsum(steps)];
endfunction

// w = window(kind, count)
// w = window("kr", count, beta)
// [w, other] = window("ch", count, [ripple, width])
//
// A symmetric window: rectangular "re", triangular "tr", Hann "hn", Hamming "hm", Kaiser "kr" or
// Chebyshev "ch". For the last, give the height of the side lobes or the width of the main one, and
// a negative number for the other, which is the second result.
// Example:
// window("hm", 5)
function [w, other] = window(kind, count, parameter)
    _choice_of("window", 1, kind, ["re", "tr", "hn", "hm", "kr", "ch"]);
    _check_count("window", 2, count, 1);
    if or(kind == ["kr", "ch"]) && (argn(2) < 3 || size(parameter, "*") < 1 + bool2s(kind == "ch")) then
        error("window: this kind of window needs its parameter as argument 3.");
    end
    place = (1 - count:2:count - 1) / max(count - 1, 1);
    other = [];
    select kind
    case "re" then
        w = ones(place);
    case "tr" then
        w = 1 - abs(place) * (count - 1) / (count + 1);
    case "hn" then
        w = 0.5 + 0.5 * cos(%pi * place);
    case "hm" then
        w = 0.54 + 0.46 * cos(%pi * place);
    case "kr" then
        w = besseli(0, parameter(1) * sqrt(1 - place .^ 2)) / besseli(0, parameter(1));
    else
        [w, other] = _chebyshev_window(count, parameter(1), parameter(2));
    end
endfunction

// The window's spectrum is a Chebyshev polynomial, which is sampled and transformed back.
function [w, other] = _chebyshev_window(count, ripple, width)
    if ripple > 0 & ripple < 1 & width <= 0 then
        stretch = cosh(acosh(1 / ripple) / (count - 1));
        other = acos(1 / stretch) / %pi;
    elseif ripple <= 0 & width > 0 & width < 0.5 then
        stretch = 1 / cos(%pi * width);
        other = 1 / _chebyshev_value(count - 1, stretch);
    else
        error("window: argument 3 must give either a ripple in (0, 1) or a width in (0, 0.5).");
    end
    angles = %pi * (0:count - 1) / count;
    w = real(ifft(_chebyshev_value(count - 1, stretch * cos(angles)) .* exp(-%i * (count - 1) * angles)));
    w = w / max(w);
endfunction

function y = _chebyshev_value(degree, x)
    y = real(cos(degree * acos(x)));
endfunction
