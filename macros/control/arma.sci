// ARMAX processes: making, simulating and fitting them.

// model = armac(a, b, d, outputs, inputs, sigma)
//
// The ARMAX process A(q) y = B(q) u + D(q) sigma e, where q delays by one step and e is a unit white noise.
// a = [I, a1, ...], b = [b0, b1, ...] and d = [I, d1, ...] hold the coefficients side by side.
// Example:
// model = armac([1 -0.5], [0 1], 1, 1, 1, 0.1);
function model = armac(a, b, d, outputs, inputs, sigma)
    _check_argument("armac", 1, a, "real matrix");
    _check_argument("armac", 2, b, "real matrix");
    _check_argument("armac", 3, d, "real matrix");
    _check_argument("armac", 4, outputs, "real scalar");
    _check_argument("armac", 5, inputs, "real scalar");
    _check_argument("armac", 6, sigma, "real square");
    if size(a, 1) <> outputs || size(d, 1) <> outputs || (~isempty(b) && size(b, 1) <> outputs) then
        error("armac: a, b and d must have one row for each output.");
    end
    model = tlist(["ar", "a", "b", "d", "ny", "nu", "sig"], a, b, d, outputs, inputs, sigma);
endfunction

// [A, B, D] = arma2p(model)
//
// The three polynomial matrices of an ARMAX process, in the delay x.
// Example:
// arma2p(armac([1 -0.5], [0 1], 1, 1, 1, 0.1))
function [A, B, D] = arma2p(model)
    if typeof(model) <> "ar" then
        error("arma2p: argument 1 must be a model that armac made.");
    end
    A = inv_coeff(model.a);
    B = inv_coeff(model.b, size(model.b, 2) / max(model.nu, 1) - 1);
    D = inv_coeff(model.d);
endfunction

function %ar_p(model)
    [A, B, D] = arma2p(model);
    mprintf("\n  A(z^-1)y=B(z^-1)u + D(z^-1) e(t)\n");
    disp("A(x) =", A, "B(x) =", B, "D(x) =", D, "e(t) = sigma * white noise, sigma =", model.sig);
endfunction

// Column k stacks the signal at k and the `lags` steps before it, taken from `past` (latest first) or zero.
function stack = _lagged(signal, lags, past)
    [height, count] = size(signal);
    past = [past, zeros(height, lags)];
    signal = [past(:, lags:-1:1), signal];
    stack = [];
    for lag = 0:lags
        stack = [stack; signal(:, lags - lag + (1:count))];
    end
endfunction

// y = arsimul(model, u)
// y = arsimul(model, u, past_u, past_y, past_e)
// y = arsimul(a, b, d, sigma, u, past_u, past_y, past_e)
//
// Simulates an ARMAX process (see armac) for the columns of u. The past values are optional, latest first.
// Example:
// arsimul(armac([1 -0.5], [0 1], 1, 1, 1, 0), [1 1 1])
function y = arsimul(varargin)
    operands = varargin;
    if argn(2) >= 2 && typeof(operands(1)) == "ar" then
        model = operands(1);
        operands = list(model.a, model.b, model.d, model.sig, operands(2:$));
    elseif argn(2) < 5 then
        error("arsimul: a model and an input are expected.");
    end
    operands = list(operands(:), [], [], []);
    [a, b, d, sigma, u, past_u, past_y, past_e] = operands(1:8);
    [outputs, count] = (size(a, 1), size(u, 2));
    noise = sigma * rand(outputs, count, "normal");
    y = d * _lagged(noise, size(d, 2) / outputs - 1, sigma * past_e);
    y = _add_blocks(y, b * _lagged(u, size(b, 2) / size(u, 1) - 1, past_u));
    recent = [past_y(:); zeros(size(a, 2), 1)];
    recent = recent(1:size(a, 2) - outputs);
    if isempty(recent) then
        return
    end
    for k = 1:count
        y(:, k) = y(:, k) - a(:, outputs + 1:$) * recent;
        recent = [y(:, k); recent(1:$ - outputs)];
    end
endfunction

// y = narsimul(model, u, ...)
// y = narsimul(a, b, d, sigma, u, ...)
//
// The same as arsimul.
// Example:
// narsimul(armac([1 -0.5], [0 1], 1, 1, 1, 0), [1 1 1])
function y = narsimul(varargin)
    y = arsimul(varargin(:));
endfunction

// The past outputs and inputs that explain each output, from the first step that has them all.
function [regressors, targets] = _regression(name, r, s, y, u, skips_b0)
    _check_count(name, 1, r, 0);
    _check_count(name, 2, s, -1);
    if size(y, 2) <= max(r, s) || (s >= 0 && size(u, 2) <> size(y, 2)) then
        error(name + ": y and u must have the same number of columns, more than the degrees.");
    end
    outputs = _lagged(y, r, []);
    inputs = _lagged(u, s, []);
    steps = max(r, s) + 1:size(y, 2);
    regressors = [outputs(size(y, 1) + 1:$, :); inputs(skips_b0 * size(u, 1) + 1:$, :)];
    [regressors, targets] = (regressors(:, steps), y(:, steps));
endfunction

// [model, a, b, sigma, residuals] = armax(r, s, y, u)
// [model, a, b, sigma, residuals] = armax(r, s, y, u, skips_b0, prints)
//
// The least-squares fit of A(q) y = B(q) u + sigma e with the degrees r and s. skips_b0 = 1 forces b0 = 0,
// and prints = 0 does not display the model. a and b are lists: the estimate, then plus and minus its
// deviation.
// Example:
// u = rand(1, 50);
// model = armax(1, 1, arsimul(armac([1 -0.5], [0 1], 1, 1, 1, 0.01), u), u, 1, 0);
function [model, a, b, sigma, residuals] = armax(r, s, y, u, skips_b0, prints)
    if argn(2) < 5 then
        skips_b0 = 0;
    end
    [regressors, targets] = _regression("armax", r, s, y, u, skips_b0);
    estimate = targets * pinv(regressors);
    residuals = targets - estimate * regressors;
    covariance = residuals * residuals' / size(targets, 2);
    sigma = real(sqrtm(covariance));
    deviation = sqrt(diag(covariance) * diag(pinv(regressors * regressors'))');
    p = size(y, 1);
    [a, b] = (list(), list());
    for shifted = list(estimate, estimate + deviation, estimate - deviation)
        a($ + 1) = [eye(p, p), -shifted(:, 1:r * p)];
        b($ + 1) = [zeros(p, skips_b0 * size(u, 1)), shifted(:, r * p + 1:$)];
    end
    model = armac(a(1), b(1), eye(p, p), p, size(u, 1), sigma);
    if argn(2) < 6 || prints == 1 then
        %ar_p(model);
    end
endfunction

// [model, residuals] = armax1(r, s, q, y, u)
// [model, residuals] = armax1(r, s, q, y, u, skips_b0)
//
// Fits a scalar ARMAX process with the degrees r, s and q by extended recursive least squares, in which past
// residuals stand for the noise. skips_b0 = 1 forces b0 = 0.
// Example:
// u = rand(1, 50);
// model = armax1(1, 1, 1, arsimul(armac([1 -0.5], [0 1], [1 0.3], 1, 1, 0.01), u), u, 1);
function [model, residuals] = armax1(r, s, q, y, u, skips_b0)
    if argn(2) < 6 then
        skips_b0 = 0;
    end
    _check_count("armax1", 3, q, 0);
    [regressors, targets] = _regression("armax1", r, s, y(:)', u(:)', skips_b0);
    known = size(regressors, 1);
    estimate = zeros(known + q, 1);
    covariance = 1e6 * eye(known + q, known + q);
    residuals = zeros(1, q + size(targets, 2));
    for k = 1:size(targets, 2)
        z = [regressors(:, k); residuals(k + q - 1:-1:k)'];
        gain = covariance * z / (1 + z' * covariance * z);
        estimate = estimate + gain * (targets(k) - z' * estimate);
        covariance = covariance - gain * (z' * covariance);
        residuals(k + q) = targets(k) - z' * estimate;
    end
    residuals = residuals(q + 1:$);
    b = [zeros(1, skips_b0), estimate(r + 1:known)'];
    sigma = sqrt(mean(residuals .^ 2));
    model = armac([1, -estimate(1:r)'], b, [1, estimate(known + 1:$)'], 1, 1, sigma);
endfunction

// u = prbs_a(n, switches)
// u = prbs_a(n, switches, positions)
//
// A row of n values -1 or 1 that changes sign this many times at random, or after the given positions.
// Example:
// prbs_a(10, 3)
function u = prbs_a(n, switches, positions)
    _check_count("prbs_a", 1, n, 1);
    if ~exists("positions", "local") then
        _check_argument("prbs_a", 2, switches, "real scalar");
        if switches < 0 || switches > n - 1 then
            error("prbs_a: there can be 0 to n - 1 switches.");
        end
        [draws, positions] = gsort(rand(1, n - 1, "uniform"));
        positions = positions(1:switches);
    end
    flips = ones(1, n);
    for position = positions(positions >= 0 & positions < n)
        flips(position + 1) = -1;
    end
    u = cumprod(flips) * (2 * (rand(1, 1, "uniform") >= 0.5) - 1);
endfunction
