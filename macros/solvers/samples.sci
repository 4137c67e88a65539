// Integrals of sampled data.

function [x, y] = _read_samples(caller, given)
    if length(given) < 1 | length(given) > 2 then
        error(caller + ": the arguments are y, or x and y.");
    end
    _check_argument(caller, length(given), given($), "number");
    y = given($)(:);
    x = (1:length(y))';
    if length(given) == 2 then
        _check_argument(caller, 1, given(1), "real");
        x = given(1)(:);
    end
    if length(x) <> length(y) then
        error(caller + ": x and y must have as many elements.");
    end
endfunction

// area = inttrap(y)
// area = inttrap(x, y)
//
// The integral of the straight lines through the samples. x is 1, 2, 3... by default.
// Example:
// inttrap([0 1 3], [1 2 4])
function area = inttrap(varargin)
    [x, y] = _read_samples("inttrap", varargin);
    area = 0;
    if length(x) > 1 then
        area = sum(diff(x) .* (y(1:$ - 1) + y(2:$))) / 2;
    end
endfunction

// area = intsplin(y)
// area = intsplin(x, y)
//
// The integral of the cubic spline through the samples. x must increase, and is 1, 2, 3... by default.
// Example:
// intsplin([1 4 9 16])
function area = intsplin(varargin)
    [x, y] = _read_samples("intsplin", varargin);
    if ~isreal(y) then
        area = complex(intsplin(x, real(y)), intsplin(x, imag(y)));
        return
    end
    // Over each piece, a cubic differs from its chord by a term in the slopes at the two ends.
    area = inttrap(x, y) - sum(diff(x) .^ 2 .* diff(splin(x, y))) / 12;
endfunction
