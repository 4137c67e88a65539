// The coefficients of z^0 to z^n in F(z) * G(1/z)', for coefficients [F0, F1, ...] side by side.
function R = _correlation(F, G)
    m = size(F, 1);
    R = zeros(F);
    for lag = 0:m:size(F, 2) - m
        R(:, lag + (1:m)) = F(:, lag + 1:$) * G(:, 1:$ - lag)';
    end
endfunction

// One step of Newton's method towards _correlation(F, F) = R. It moves only the `free` coefficients.
function change = _spectral_step(F, R, free)
    jacobian = [];
    for k = free
        change = zeros(F);
        change(k) = 1;
        slope = _correlation(F, change) + _correlation(change, F);
        jacobian = [jacobian, matrix(slope(free), -1, 1)];
    end
    miss = R - _correlation(F, F);
    change(free) = lsq(jacobian, matrix(miss(free), -1, 1), %eps);
endfunction

// F = sfact(P)
//
// The spectral factor with P(z) = F(z) * F(1/z)' * z^degree(F) that has no root inside the unit circle.
// P is a real polynomial or a square matrix of them, with coefficients symmetric about the middle one.
// Example:
// sfact(2 + 5 * %z + 2 * %z^2)
function F = sfact(P)
    _check_argument("sfact", 1, P, "polynomial square");
    m = size(P, 1);
    n = ceil(max(0, max(degree(P))) / 2);
    R = coeff(P, n:2 * n);
    tolerance = sqrt(%eps) * norm(R, 1);
    if norm(R - coeff(P', n:-1:0), 1) > tolerance || min(real(spec(R(:, 1:m)))) <= 0 then
        error("sfact: the coefficients must be symmetric about a positive one.");
    end

    // Keeping the constant coefficient triangular makes the factor unique.
    F = [chol(R(:, 1:m))', zeros(m, n * m)];
    free = find([tril(ones(m, m)), ones(m, n * m)]);
    for pass = 1:60
        change = _spectral_step(F, R, free);
        F = F + change;
        if norm(change, 1) <= 1e-14 * norm(F, 1) then
            break
        end
    end
    if norm(R - _correlation(F, F), 1) > tolerance then
        error("sfact: P must be positive on the unit circle.");
    end
    F = inv_coeff(F, n, varn(P));
endfunction
