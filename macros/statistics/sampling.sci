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
    chosen = grand(1, n, "uin", 1, count);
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

// The laws of grand that give a vector for each draw.
function y = _grand_vectors(count, law, first, second)
    _check_count("grand", 1, count, 0);
    choice = _choice_of("grand", 2, law, ["prm", "mn", "mul", "markov"]);
    if argn(2) <> 3 + bool2s(choice > 1) then
        error("grand: wrong number of parameters for the law """ + law + """.");
    end
    select law
    case "prm" then
        y = _grand_permutations(count, first);
    case "mn" then
        y = repmat(first(:), 1, count) + chol(second)' * grand(size(first, "*"), count, "nor", 0, 1);
    case "mul" then
        y = _grand_multinomial(count, first, second(:));
    else
        y = _grand_markov(count, first, second(:));
    end
endfunction

function y = _grand_permutations(count, x)
    orders = _random_permutations(size(x, "*"), count);
    y = matrix(x(orders(:)), size(orders));
    if isrow(x) then
        y = y.';
    elseif ~iscolumn(x) then
        y = matrix(y, [size(x), count]);
    end
endfunction

function y = _grand_multinomial(count, trials, probabilities)
    if or(probabilities < 0) | sum(probabilities) > 1 then
        error("grand: argument 4 must hold probabilities whose sum is at most 1.");
    end
    y = zeros(size(probabilities, "*") + 1, count);
    shares = min(probabilities ./ (1 - [0; cumsum(probabilities(1:$ - 1))]), 1);
    for column = 1:count
        left = trials;
        for k = 1:size(shares, "*")
            y(k, column) = grand(1, 1, "bin", left, shares(k));
            left = left - y(k, column);
        end
        y($, column) = left;
    end
endfunction

function y = _grand_markov(count, transitions, starts)
    _check_argument("grand", 3, transitions, "real square");
    _check_integers("grand", 4, starts, 1, size(transitions, 1));
    bounds = cumsum(transitions, "c");
    if or(transitions < 0) | or(abs(bounds(:, $) - 1) > 1e-10) then
        error("grand: each row of argument 3 must hold probabilities whose sum is 1.");
    end
    y = zeros(size(starts, "*"), count);
    for chain = 1:size(starts, "*")
        state = starts(chain);
        draws = grand(1, count, "def");
        for step = 1:count
            state = 1 + sum(bounds(state, 1:$ - 1) <= draws(step));
            y(chain, step) = state;
        end
    end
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
    if isequal(direction, "*") then
        s = matrix(x(chosen), 1, -1);
    else
        s = _take_along(x, direction, chosen);
    end
endfunction
