// Kalman filters.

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
