// The criterion of Routh and Hurwitz.

// The next row of a Routh table.
function row = _routh_row(above, last, normalised)
    row = [last(1, 1) * above(1, 2:$) - above(1, 1) * last(1, 2:$), 0];
    if type(row) == 1 then
        row(abs(row) <= 100 * %eps * abs([last(1) * above(2:$), 0])) = 0;
    end
    if normalised then
        row = row / last(1, 1);
    end
endfunction

// The sign of each element as its variable tends to 0 from above.
function signs = _limit_signs(column)
    [numerators, denominators] = _fraction(column);
    signs = zeros(numerators);
    for k = 1:size(signs, "*")
        terms = coeff(numerators(k) * denominators(k));
        signs(k) = sign(sum(terms(find(terms, 1))));
    end
endfunction

// [table, changes] = routh_t(p)
// [table, changes] = routh_t(h, k)
// table = routh_t(h, k, normalised)
//
// The Routh table of a polynomial, or of the loop h /. k, where k may be poly(0, "k"). The sign changes of
// its first column count the roots in the right half-plane. A row of zeros is replaced by the derivative of
// the row above, a zero that starts a row by the variable eps; the last row is left as it is.
// `normalised` %f leaves out the divisions.
// Example:
// routh_t(%s^3 + 2 * %s^2 + 3 * %s + 4)
function [table, changes] = routh_t(h, k, normalised)
    if argn(2) < 3 then
        normalised = %t;
    end
    if argn(2) == 1 then
        _check_argument("routh_t", 1, h, "polynomial scalar");
        terms = coeff(h);
    else
        h = _single_transfer("routh_t", h);
        powers = 0:max(degree([h.num, h.den]));
        terms = coeff(h.den, powers) + k * coeff(h.num, powers);
    end
    n = size(terms, "*") - 1;
    width = floor(n / 2) + 1;
    terms = [terms($:-1:1), 0];
    table = terms(1:2:2 * width);
    row = terms(2:2:2 * width);
    for power = n - 1:-1:0
        above = table($, :);
        if and(row == 0) && power > 0 then
            row = above .* max(power + 1 - 2 * (0:width - 1), 0);
        elseif row(1, 1) == 0 && type(terms) == 1 && power > 0 then
            row(1, 1) = poly(0, "eps");
        end
        table = [table; row];
        if power > 0 then
            row = _routh_row(above, row, normalised);
        end
    end
    signs = _limit_signs(table(:, 1));
    changes = sum(abs(diff(signs(signs <> 0)))) / 2;
endfunction
