// Undoing the jumps and folds of a profile.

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
