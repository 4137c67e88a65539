// [x1, p1, x, p] = kalm(y, x0, p0, f, g, h, q, r)
//
// One step of the Kalman filter for x+ = f * x + g * v, y = h * x + w, where v and w have the covariances q
// and r. x0 and p0 are the predicted state and its covariance, x and p the same once y is known, and x1 and
// p1 the next prediction.
// Example:
// [x1, p1] = kalm(1.2, 0, 1, 1, 1, 1, 0.01, 0.5)
function [x1, p1, x, p] = kalm(y, x0, p0, f, g, h, q, r)
    _check_real_matrices("kalm", y, x0, p0, f, g, h, q, r);
    gain = p0 * h' / (h * p0 * h' + r);
    x = x0 + gain * (y - h * x0);
    p = p0 - gain * h * p0;
    x1 = f * x;
    p1 = f * p * f' + g * q * g';
endfunction

// H = hank(m, n, covariances)
//
// The Hankel matrix of m by n square blocks, taken from [R0, R1, ...] or from the same as a column.
// Example:
// hank(2, 2, [1 2 3])
function H = hank(m, n, covariances)
    _check_count("hank", 1, m, 1);
    _check_count("hank", 2, n, 1);
    _check_argument("hank", 3, covariances, "number matrix");
    side = min(size(covariances));
    if side == 0 || max(size(covariances)) < (m + n - 1) * side then
        error("hank: argument 3 must hold at least m + n - 1 square blocks.");
    end
    H = [];
    if size(covariances, 1) > side then
        for k = 0:n - 1
            H = [H, covariances(k * side + (1:m * side), :)];
        end
        return
    end
    for k = 0:m - 1
        H = [H; covariances(:, k * side + (1:n * side))];
    end
endfunction
