// Responses in time. Those of continuous systems are exact unless the input is a function.

// X = ltitr(A, B, U)
// [final, X] = ltitr(A, B, U, x0)
//
// The states of x(k + 1) = A*x(k) + B*U(:, k), one column for each column of U, and the state after them.
// Example:
// ltitr(0.5, 1, [1 1 1])
function [final, X] = ltitr(A, B, U, x0)
    [A, B] = _pair_of("ltitr", list(A, B), %f);
    _check_argument("ltitr", 3, U, "number matrix");
    final = zeros(size(A, 1), 1);
    if argn(2) == 4 then
        final = x0(:);
    end
    X = B * U;
    for k = 1:size(X, 2)
        next = A * final + X(:, k);
        X(:, k) = final;
        final = next;
    end
    if argn(1) <= 1 then
        final = X;
    end
endfunction

// y = rtitr(N, D, u)
// y = rtitr(N, D, u, past_u, past_y)
//
// The response of the recurrence D(z) * y = N(z) * u, as far as u determines it. The past values, oldest
// first, have one column for each degree of D.
// Example:
// rtitr(1, %z - 0.5, [1 1 1])
function y = rtitr(N, D, u, past_u, past_y)
    _check_argument("rtitr", 1, N, "number polynomial matrix");
    _check_argument("rtitr", 2, D, "number polynomial square");
    _check_argument("rtitr", 3, u, "number matrix");
    order = max(0, max(degree(D)));
    reach = max(0, max(degree(N)));
    if argn(2) < 4 || isempty(past_u) then
        past_u = zeros(size(N, 2), order);
    end
    if argn(2) < 5 || isempty(past_y) then
        past_y = zeros(size(D, 1), order);
    end
    if size(past_u, 2) <> order || size(past_y, 2) <> order || size(u, 1) <> size(N, 2) then
        error("rtitr: the sizes of the input or of the past values do not fit the system.");
    end
    leading = coeff(D, order);
    [forward, backward] = (leading \ coeff(N, 0:reach), -leading \ coeff(D, 0:order));
    count = max(0, size(u, 2) + order - reach);
    u = [past_u, u];
    y = [past_y, zeros(size(D, 1), count)];
    for k = 1:count
        driven = forward * matrix(u(:, k:k + reach), -1, 1);
        y(:, k + order) = driven + backward * matrix(y(:, k:k + order), -1, 1);
    end
    y = y(:, order + 1:$);
endfunction

// y = flts(u, h)
// y = flts(u, h, past)
// [y, x] = flts(u, sys, x0)
//
// The response of a discrete system to the columns of u. A transfer matrix may start from the past values
// [u; y], oldest first; a state-space system from x0, and x is then its state at the end.
// Example:
// flts([1 0 0 0], syslin("d", 1, %z - 0.5))
function [y, x] = flts(u, sys, start)
    _check_argument("flts", 1, u, "number matrix");
    if typeof(sys) <> "state-space" then
        sys = _as_transfer("flts", sys);
    end
    if isequal(sys.dt, "c") then
        error("flts: the system must be in discrete time.");
    elseif size(u, 1) <> size(sys, 2) then
        error("flts: argument 1 must have one row for each input of the system.");
    end
    if typeof(sys) == "rational" then
        past = list();
        if argn(2) == 3 then
            past = list(start(1:size(u, 1), :), start(size(u, 1) + 1:$, :));
        end
        y = _filter_transfer(u, sys, past);
        return
    end
    if argn(2) < 3 then
        start = sys.X0;
    end
    lead = max(0, max(degree(sys.D)));
    [x, X] = ltitr(sys.A, sys.B, u(:, 1:$ - lead), start);
    y = zeros(size(sys, 1), size(u, 2) - lead);
    for k = 0:lead
        y = y + coeff(sys.D, k) * u(:, 1 + k:$ - lead + k);
    end
    y = _add_blocks(y, sys.C * X);
endfunction

function y = _filter_transfer(u, h, past)
    [N, denominators] = _clear_row_denominators(h);
    shifts = poly(0, varn(N)) .^ (max(degree(denominators)) - degree(denominators));
    y = rtitr(diag(shifts) * N, diag(shifts .* denominators), u, past(:));
    y = y(:, 1:min(size(y, 2), size(u, 2)));
endfunction

// y = dsimul(sys, u)
//
// The response of a discrete state-space system to the columns of u, from its initial state.
// Example:
// dsimul(syslin("d", 0.5, 1, 1), [1 1 1])
function y = dsimul(sys, u)
    y = flts(u, _as_state_space("dsimul", sys));
endfunction

// The exact states for an input that is linear between its samples. Equal steps share one exponential.
function X = _follow_samples(A, B, u, t, x)
    [n, m] = size(B);
    X = zeros(n, size(t, "*"));
    X(:, 1) = x;
    span = %nan;
    for k = 2:size(t, "*")
        if ~(abs(t(k) - t(k - 1) - span) <= 4 * %eps * abs(t(k))) then
            span = t(k) - t(k - 1);
            E = expm([A * span, B * span, zeros(n, m); zeros(m, n + m), eye(m, m); zeros(m, n + 2 * m)]);
            E = E(1:n, :);
        end
        x = E * [x; u(:, k - 1); u(:, k) - u(:, k - 1)];
        X(:, k) = x;
    end
endfunction

function u = _input_at(t, source)
    u = _call_outside(source(1), t, source(2:$));
endfunction

function slope = _driven_slope(t, x, A, B, source)
    slope = A * x + B * _input_at(t, source);
endfunction

// [y, x] = csim(u, t, sys)
// [y, x] = csim(u, t, sys, x0, [atol, rtol])
//
// The output and the state of a continuous system at the times t. The input u is "step" or "impulse",
// applied at time 0 to a system at rest; or samples at the times t, joined by straight lines; or a function
// of time, or list(f, p1, p2, ...) for f(t, p1, p2, ...). Only functions need the solver's tolerances.
// Example:
// csim("step", 0:2, syslin("c", 1, %s + 1))
function [y, x] = csim(u, t, sys, x0, tolerances)
    _check_argument("csim", 2, t, "real matrix");
    sys = _as_state_space("csim", sys);
    if _is_discrete(sys.dt) then
        error("csim: the system must be in continuous time; flts simulates discrete ones.");
    end
    if argn(2) < 4 then
        x0 = sys.X0;
    end
    if argn(2) < 5 then
        tolerances = [1e-12, 1e-10];
    end
    if size(x0, "*") <> size(sys.A, 1) then
        error("csim: the initial state must have one element for each state.");
    end
    t = t(:)';
    if isempty(t) then
        [y, x] = ([], []);
    elseif type(u) == 1 || type(u) == 10 then
        [y, x] = _sampled_response(u, t, sys, x0(:));
    else
        [y, x] = _solved_response(u, t, sys, x0(:), tolerances);
    end
endfunction

function [y, x] = _sampled_response(u, t, sys, x0)
    [A, B, C, D] = _proper_matrices("csim", sys);
    times = t;
    if type(u) == 10 then
        is_step = part(u, 1:3) == "ste";
        if size(u, "*") <> 1 || ~(is_step || part(u, 1:3) == "imp") then
            error("csim: a named input is ""step"" or ""impulse"".");
        elseif size(sys, 2) <> 1 then
            error("csim: a step or an impulse needs a system with one input.");
        end
        times = [0, max(t, 0)];
        u = is_step * [1, t >= 0];
        x0 = B * ~is_step;
    elseif size(sys, 2) == 1 then
        u = u(:).';
    end
    if or(size(u) <> [size(sys, 2), size(times, "*")]) then
        error("csim: u must have one row for each input of the system, and one column for each time.");
    end
    x = [];
    if ~isempty(A) then
        x = _follow_samples(A, B, u, times, x0);
    end
    y = _add_blocks(D * u, C * x);
    if size(times, "*") > size(t, "*") then
        // Time 0 was only where the named input started.
        [y, x] = (y(:, 2:$), x(:, 2:$));
    end
endfunction

function [y, x] = _solved_response(source, t, sys, x0, tolerances)
    if type(source) <> 15 then
        source = list(source);
    end
    [A, B, C, D] = _proper_matrices("csim", sys);
    x = [];
    if ~isempty(A) then
        slope = list(_driven_slope, A, B, source);
        x = ode("stiff", x0, t(1), t, tolerances(2), tolerances(1), slope);
    end
    y = zeros(size(D, 1), size(t, "*"));
    if or(D <> 0) then
        for k = 1:size(t, "*")
            y(:, k) = D * _input_at(t(k), source);
        end
    end
    y = _add_blocks(y, C * x);
endfunction
