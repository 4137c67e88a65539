// Drawing samples at random.

// probabilities = binomial(p, n)
//
// The probabilities of 0 to n successes in n trials that each succeed with probability p.
// Example:
// binomial(0.5, 4)
function probabilities = binomial(p, n)
    _check_argument("binomial", 1, p, "real scalar");
    _check_count("binomial", 2, n, 1);
    if ~(p >= 0 & p <= 1) then
        error("binomial: argument 1 must be a probability.");
    end
    k = 0:n;
    if n <= 1000 | p == 0 | p == 1 then
        probabilities = p .^ k .* (1 - p) .^ (n - k) .* min(nchoosek(n, k), number_properties("huge"));
    else
        probabilities = exp(log(10) * nchoosek(n, k, "log10") + k * log(p) + (n - k) * log1p(-p));
    end
endfunction

// s = sample(n, x)
// s = sample(n, x, "r" or "c")
//
// n elements, rows or columns of x, drawn with replacement by grand.
// Example:
// sample(5, [10 20 30])
function s = sample(n, x, varargin)
    _check_count("sample", 1, n, 0);
    [direction, count] = _direction_of("sample", 3, x, varargin);
    s = _drawn_items(x, direction, grand(1, n, "uin", 1, count));
endfunction

// s = samplef(n, x, frequencies [, "r" or "c"])
//
// Draws n elements, rows or columns of x with replacement, each as often as its frequency says.
// Example:
// samplef(5, ["heads", "tails"], [3, 1])
function s = samplef(n, x, frequencies, varargin)
    _check_count("samplef", 1, n, 0);
    _check_argument("samplef", 3, frequencies, "real");
    [direction, count] = _direction_of("samplef", 4, x, varargin);
    if size(frequencies, "*") <> count || ~and(frequencies >= 0) || ~(sum(frequencies) > 0) then
        error("samplef: argument 3 must give each choice a frequency: none negative, and not all zero.");
    end
    possible = find(frequencies > 0);
    edges = cumsum(frequencies(possible)(:));
    chosen = possible(dsearch(grand(1, n, "def"), [0; edges / edges($)]));
    s = _drawn_items(x, direction, chosen);
endfunction

function s = _drawn_items(x, direction, chosen)
    if isequal(direction, "*") then
        s = matrix(x(chosen), 1, -1);
    else
        s = _take_along(x, direction, chosen);
    end
endfunction

// s = samwr(n, count, x)
//
// `count` columns, each of n elements of x drawn without replacement by grand.
// Example:
// samwr(2, 3, [10; 20; 30])
function s = samwr(n, count, x)
    _check_integers("samwr", 1, n, 0, size(x, "*"));
    s = grand(count, "prm", x(:));
    s = s(1:n, :);
endfunction

// noisegen(step, duration, deviation)
//
// Defines the function Noise(t): normal noise that is constant over about each step up to this duration.
// Example:
// noisegen(0.5, 10, 1);
// Noise(3)
function noisegen(step, duration, deviation)
    _check_argument("noisegen", 3, deviation, "real scalar");
    count = size(0:step:duration, "*");
    if count < 2 then
        error("noisegen: the duration must be at least one step.");
    end
    samples = msprintf("%.17g\n", deviation * rand(count, 1, "normal"));
    place = msprintf("min(max(floor(t * %d / %.17g), 1), %d)", count, duration, count);
    deff("y = noise(t)", ["samples = [" + strcat(samples, ", ") + "];"; "y = samples(" + place + ");"]);
    Noise = resume(noise);
endfunction
