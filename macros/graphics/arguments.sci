// What the plotting functions share in reading their arguments.

// Takes a first argument that is a handle as the axes, or the figure, to draw in.
function [axes, rest] = _target_axes(rest)
    if size(rest) > 0 && type(rest(1)) == 9 then
        if rest(1)(1).type == "Figure" then
            scf(rest(1));
        else
            sca(rest(1));
        end
        rest(1) = null();
    end
    axes = gca();
endfunction

// Puts the arguments from `first` on into the options of these names.
function options = _fill_options(name, options, given, first, names)
    if size(given) - first + 1 > size(names, "*") then
        error(name + ": there are too many arguments.");
    end
    for k = first:size(given)
        if ~isempty(given(k)) then
            options(names(k - first + 1)) = given(k);
        end
    end
endfunction

function _need_arguments(name, given, least)
    if size(given) < least then
        error(msprintf("%s: at least %d argument(s) must be given.", name, least));
    end
endfunction

// Numbers of any type as a real matrix. Imaginary parts are dropped.
function data = _plot_data(name, data)
    if ~or(type(data) == [1 4 8]) then
        error(msprintf("%s: the data must be numbers, not of type %s.", name, typeof(data)));
    end
    if type(data) == 4 then
        data = bool2s(data);
    end
    data = real(double(data));
    if ndims(data) > 2 then
        data = matrix(squeeze(data), size(squeeze(data), 1), -1);
    end
endfunction

function numbers = _four_numbers(name, option, numbers)
    if type(numbers) <> 1 || size(numbers, "*") <> 4 then
        error(msprintf("%s: %s must be four numbers.", name, option));
    end
    numbers = real(numbers(:)');
endfunction

// [xmin ymin xmax ymax] as data_bounds.
function bounds = _rect_bounds(name, rect)
    bounds = matrix(_four_numbers(name, "rect", rect), 2, 2)';
endfunction

// The values at x of a function, of list(function, parameters...), or of polynomials or rationals. Anything
// else is values already.
function values = _sampled(f, x)
    values = f;
    if or(typeof(f) == ["polynomial" "rational"]) && ~isempty(x) then
        values = horner(matrix(f, 1, -1), x(:));
    elseif type(f) == 15 && size(f) > 0 && or(type(f(1)) == [13 130]) then
        values = _call_outside(f(1), x, f(2:$));
    elseif or(type(f) == [13 130]) then
        // Some functions take only one number at a time, and others only all of them.
        try
            values = feval(x, f);
        catch
            values = _call_outside(f, x);
        end
    end
endfunction

// What a plotting function draws when it is given nothing.
function given = _or_example(given, dimensions)
    if size(given) == 0 then
        t = linspace(0, 2 * %pi, 41)';
        examples = list(list(t, [sin(t), cos(t)]), list(t, t, sin(t) * cos(t)'));
        given = examples(dimensions - 1);
    end
endfunction

// x and y with a column for each curve. A vector goes with whichever size of a matrix it matches.
function [x, y] = _curve_columns(name, x, y)
    x = _plot_data(name, x);
    y = _plot_data(name, _sampled(y, x));
    if isvector(y) then
        y = y(:);
    end
    if isempty(x) || isempty(y) then
        x = (1:size(y, 1))';
    elseif isvector(x) then
        x = x(:);
    end
    if size(x, 1) <> size(y, 1) then
        if size(x, "*") == 1 then
            x = x * ones(size(y, 1), 1);
        elseif size(y, "*") == 1 then
            y = y * ones(size(x, 1), 1);
        elseif size(x, 2) == 1 && size(x, 1) == size(y, 2) then
            y = y';
        elseif size(x, 2) == size(y, 1) then
            x = x';
        end
    end
    counts = [size(x, 2), size(y, 2)];
    if size(x, 1) <> size(y, 1) || (min(counts) > 1 && counts(1) <> counts(2)) then
        error(msprintf("%s: x is %dx%d and y is %dx%d, but they need as many points.", name, size(x, 1), ..
                       counts(1), size(y, 1), counts(2)));
    end
    if counts(1) > counts(2) && counts(2) > 0 then
        y = y * ones(1, counts(1));
    elseif counts(1) < counts(2) then
        x = x * ones(1, counts(2));
    end
endfunction

// Coordinates of equal counts as the columns of one matrix. A scalar stands for all.
function places = _places(name, varargin)
    count = 0;
    for coordinates = varargin
        count = max(count, size(_plot_data(name, coordinates), "*"));
    end
    places = [];
    for coordinates = varargin
        if ~or(size(coordinates, "*") == [1, count]) then
            error(name + ": the coordinates must have as many elements.");
        end
        places = [places, _plot_data(name, coordinates(:)) .* ones(count, 1)];
    end
endfunction

// The nodes and values of a grid. z is a matrix with a row for each x, or a function of x and y.
function [x, y, z] = _grid_data(name, x, y, z)
    [x, y] = (_plot_data(name, x), _plot_data(name, y));
    if or(type(z) == [13 130]) then
        z = feval(x, y, z);
    end
    z = _plot_data(name, z);
    if isempty(x) then
        x = 1:size(z, 1);
    end
    if isempty(y) then
        y = 1:size(z, 2);
    end
    if size(x, "*") <> size(z, 1) || size(y, "*") <> size(z, 2) || min(size(z)) < 2 then
        error(name + ": z must have a row for each x and a column for each y, and at least two of each.");
    end
    [x, y] = (x(:)', y(:)');
endfunction

// A result that a plain statement does not print.
function results = _if_wanted(value, wanted)
    results = list();
    if wanted > 0 then
        results(1) = value;
    end
endfunction
