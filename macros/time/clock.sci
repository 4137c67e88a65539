// The present time, in the forms that getdate does not give.

// time = clock()
//
// The local time, as [year, month, day, hour, minute, second].
// Example:
// clock()
function time = clock()
    time = _as_clock(getdate(), 1);
endfunction

// text = date()
//
// Today, as in "01-Mar-2024".
// Example:
// date()
function text = date()
    time = clock();
    text = msprintf("%02d-%s-%d", time(3), _month_name(time(2)), time(1));
endfunction

// days = now()
//
// The local time, as datenum counts it.
// Example:
// datevec(now())
function days = now()
    days = datenum();
endfunction

// seconds = etime(later, earlier)
//
// The time between two results of clock or of getdate, one a row.
// Example:
// etime([2024, 3, 1, 0, 0, 0], [2024, 2, 29, 23, 59, 0])
function seconds = etime(later, earlier)
    later = _as_clock(later, 1);
    earlier = _as_clock(earlier, 2);
    days = datenum(later(:, 1:3)) - datenum(earlier(:, 1:3));
    seconds = 86400 * days + (later(:, 4:6) - earlier(:, 4:6)) * [3600; 60; 1];
endfunction

function time = _as_clock(time, position)
    _check_argument("etime", position, time, "real matrix");
    if size(time, 2) == 10 then
        time = [time(:, [1, 2, 6, 7, 8]), time(:, 9) + time(:, 10) / 1000];
    elseif size(time, 2) <> 6 then
        error(msprintf("etime: argument %d must have 6 or 10 columns.", position));
    end
endfunction

// xpause(microseconds)
//
// The older way to wait; see sleep.
// Example:
// xpause(100)
function xpause(microseconds)
    _check_argument("xpause", 1, microseconds, "real scalar");
    sleep(microseconds / 1000);
endfunction
