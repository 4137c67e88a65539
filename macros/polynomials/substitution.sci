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

// One rational at the fractions n ./ d.
function y = _substitute_in_fraction(numerator, denominator, n, d)
    degrees = degree([numerator, denominator]);
    top = _homogeneous_horner(numerator, n, d, max([0, degrees]));
    bottom = _homogeneous_horner(denominator, n, d, max([0, degrees]));
    // A power of d has cancelled. As in simp, that leaves the denominator monic, unless d is a single term.
    has_cancelled = size(d, "*") == 1 && sum(coeff(d) <> 0) > 1 && min(degrees) > 0;
    if has_cancelled && bottom <> 0 && simp_mode() then
        [top, bottom] = (top / _leading_coefficient(bottom), bottom / _leading_coefficient(bottom));
    end
    y = _rational(top, bottom, []);
endfunction

// horner(h, x) where x holds polynomials or rationals, or either is a hypermatrix.
function y = _substitute(h, x)
    if ~_is_fraction(x) then
        error("horner: argument 2 must hold numbers, polynomials or rationals.");
    end
    [numerator, denominator] = _fraction(h);
    [n, d] = _fraction(x);
    if typeof(h) <> "rational" && typeof(x) <> "rational" then
        y = _homogeneous_horner(h, n, d, max(0, max(degree(h))));
        return
    end
    y = [];
    for i = 1:size(numerator, 1)
        row = [];
        for j = 1:size(numerator, 2)
            row = [row, _substitute_in_fraction(numerator(i, j), denominator(i, j), n, d)];
        end
        y = [y; row];
    end
endfunction
