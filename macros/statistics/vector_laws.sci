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
