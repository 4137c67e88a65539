// horner with polynomials or rationals in the place of the variable.

function y = %r_horner(h, x)
    if type(x) == 1 then
        y = horner(h.num, x) ./ horner(h.den, x);
    else
        y = _substitute(h, x);
    end
endfunction

// d^degree * P(n / d), with one block for each element of P.
function y = _homogeneous_horner(P, n, d, highest)
    y = coeff(P, highest) .*. ones(n) + 0 * (ones(P) .*. n);
    for k = highest - 1:-1:0
        y = y .* (ones(P) .*. n) + coeff(P, k) .*. (d .^ (highest - k));
    end
endfunction

// horner(h, x) where x holds polynomials or rationals, or either is a hypermatrix.
function y = _substitute(h, x)
    if ~_is_fraction(x) then
        error("horner: argument 2 must hold numbers, polynomials or rationals.");
    end
    [numerator, denominator, domain] = _fraction(h);
    [n, d] = _fraction(x);
    if typeof(h) <> "rational" && typeof(x) <> "rational" then
        y = _homogeneous_horner(h, n, d, max(0, max(degree(h))));
        return
    end
    blocks = [];
    for i = 1:size(numerator, 1)
        row = [];
        for j = 1:size(numerator, 2)
            highest = max(0, degree(numerator(i, j)), degree(denominator(i, j)));
            top = _homogeneous_horner(numerator(i, j), n, d, highest);
            row = [row, _rational(top, _homogeneous_horner(denominator(i, j), n, d, highest), [])];
        end
        blocks = [blocks; row];
    end
    y = blocks;
endfunction
