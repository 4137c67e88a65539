// Counting data in bins.

// [heights, jokers, bins, in_bin] = histc(data)
// ... = histc(data, binning)
// ... = histc(data, binning, options)
//
// A histogram. The binning is a number of bins, minus their width, their edges, or "sqrt" (the
// default), "sturges" or "freediac". Options are "discrete", to count equal values, and "counts",
// "countsNorm", "density" or "densityNorm". jokers counts the data that are below, above, zero,
// %nan and infinite.
// Example:
// histc([1 2 2 3 7 9], [0 5 10])
function [heights, jokers, bins, in_bin] = histc(data, binning, options)
    if argn(2) == 2 && size(data, "*") == 1 && size(binning, "*") > 1 then
        // The older order of the arguments, which also normalised.
        [heights, jokers, bins, in_bin] = histc(binning, data, "densityNorm");
        return
    end
    if ~exists("binning", "local") then
        binning = [];
    end
    if argn(2) < 3 then
        options = "counts";
    end
    [is_discrete, is_density, is_normalised] = _histogram_options(options);
    is_discrete = is_discrete | (type(data) == 10 & isempty(binning));
    if isequal(data, []) then
        [heights, jokers, bins, in_bin] = ([], [], [], []);
        return
    elseif type(data) <> 10 then
        _check_argument("histc", 1, data, "number");
        data = real(double(data));
    end

    if is_discrete then
        [bins, heights, in_bin] = _count_values(data, binning);
    else
        bins = _histogram_edges(data(~isnan(data) & ~isinf(data)), binning);
        [in_bin, heights] = dsearch(data, bins);
    end
    jokers = _histogram_jokers(data, bins, in_bin, is_discrete);
    if is_normalised then
        jokers = jokers / sum(heights);
        heights = heights / sum(heights);
    end
    if is_density & ~is_discrete then
        heights = heights ./ diff(bins);
    end
endfunction

function [is_discrete, is_density, is_normalised] = _histogram_options(options)
    _check_argument("histc", 3, options, "string");
    known = ["discrete", "counts", "countsnorm", "density", "densitynorm"];
    given = zeros(known) == 1;
    for word = stripblanks(tokens(convstr(strcat(options, ",")), ","))'
        given(_choice_of("histc", 3, word, known)) = %t;
    end
    is_discrete = given(1);
    is_density = or(given([4 5]));
    is_normalised = or(given([3 5]));
endfunction

function [values, counts, in_bin] = _count_values(data, values)
    if isempty(values) then
        values = unique(data(~isnan(data)));
    end
    values = unique(matrix(values, 1, -1), "keepOrder");
    counts = members(values, data);
    [found, in_bin] = members(data, values);
endfunction

function edges = _histogram_edges(data, binning)
    if size(binning, "*") > 1 then
        edges = matrix(binning, 1, -1);
        if type(edges) == 1 then
            edges(edges == -%inf) = min(min(data), nearfloat("pred", edges(2)));
            edges(edges == %inf) = max(max(data), nearfloat("succ", edges($ - 1)));
        end
        return
    end
    count = size(data, "*");
    [low, high] = (min(data), max(data));
    if low == high then
        [low, high] = (low - 0.5, high + 0.5);
    end
    if isempty(binning) then
        binning = "sqrt";
    end
    if type(binning) == 10 then
        rules = [sqrt(count), ceil(1 + log2(count)), (high - low) * count ^ (1 / 3) / (2 * iqr(data))];
        binning = max(round(rules(_choice_of("histc", 2, binning, ["sqrt", "sturges", "freediac"]))), 1);
    end
    if binning < 0 then
        edges = -binning * (floor(low / -binning):ceil(high / -binning));
    else
        _check_count("histc", 2, binning, 1);
        edges = linspace(low, high, binning + 1);
    end
endfunction

function jokers = _histogram_jokers(data, bins, in_bin, is_discrete)
    if type(data) == 10 then
        jokers = [sum(in_bin == 0), 0, sum(data == "")];
        return
    end
    strays = data(in_bin == 0 & ~isnan(data) & ~isinf(data));
    below = size(strays, "*");
    if ~is_discrete then
        below = size(find(strays < bins(1)), "*");
    end
    jokers = [below, size(strays, "*") - below, sum(data == 0), sum(isnan(data)), sum(isinf(data))];
endfunction
