// Systems given by zeros, poles and gain. Operators work on their transfer matrices.

// sys = zpk(zeros, poles, gain, domain)
// sys = zpk(sys)
//
// A linear system by its zeros, poles and gain. With several inputs or outputs, the zeros and the poles are
// cell arrays with the size of the gain matrix. The domain is as for syslin.
// Example:
// zpk2tf(zpk(-1, [-2, -3], 5, "c"))
function sys = zpk(Z, P, K, domain)
    if argn(2) == 1 then
        sys = Z;
        if typeof(sys) <> "zpk" then
            sys = _factorise_transfer(_as_transfer("zpk", sys));
        end
        return
    elseif argn(2) <> 4 then
        error("zpk: 1 or 4 arguments are expected.");
    end
    _check_argument("zpk", 3, K, "real matrix");
    _check_domain("zpk", domain);
    sys = mlist(["zpk", "Z", "P", "K", "dt"], _root_cells(Z, K), _root_cells(P, K), K, domain);
endfunction

function points = _root_cells(points, K)
    if type(points) == 1 then
        points = {points};
    end
    if typeof(points) <> "ce" || or(size(points) <> size(K)) then
        error("zpk: the zeros and the poles must be vectors, or cell arrays with the size of the gain.");
    end
    for k = 1:size(K, "*")
        column = points{k};
        if type(column) <> 1 || ~isreal(clean(poly(column(:), "s")), 0) then
            error("zpk: complex zeros and poles must come in conjugate pairs.");
        end
        points{k} = column(:);
    end
endfunction

function points = _plain_roots(p)
    points = _polished_roots(p);
    if isreal(points, 0) then
        points = real(points);
    end
endfunction

function sys = _factorise_transfer(h)
    K = zeros(h.num);
    Z = cell(size(K, 1), size(K, 2));
    P = Z;
    for k = 1:size(K, "*")
        Z{k} = _plain_roots(h.num(k));
        P{k} = _plain_roots(h.den(k));
        K(k) = _leading_coefficient(h.num(k)) / _leading_coefficient(h.den(k));
    end
    sys = mlist(["zpk", "Z", "P", "K", "dt"], Z, P, K, h.dt);
endfunction

// Complex zeros and poles come in pairs, so imaginary parts are only rounding.
function h = _transfer_from_roots(domain, poles, nulls, gain)
    name = _variable_of(domain);
    h = rlist(gain * real(poly(nulls(:), name)), real(poly(poles(:), name)), domain);
endfunction

// h = zpk2tf(sys)
//
// The transfer matrix of a system given by zeros, poles and gain.
// Example:
// zpk2tf(zpk([], -1, 2, "c"))
function h = zpk2tf(sys)
    if typeof(sys) <> "zpk" then
        error("zpk2tf: argument 1 must be a zpk system.");
    end
    [numerators, denominators] = (sys.K, sys.K);
    for k = 1:size(sys.K, "*")
        h = _transfer_from_roots(sys.dt, sys.P{k}, sys.Z{k}, sys.K(k));
        [numerators(k), denominators(k)] = (h.num, h.den);
    end
    h = rlist(numerators, denominators, sys.dt);
endfunction

// sys = zpk2ss(sys)
//
// A state-space form of a system given by zeros, poles and gain.
// Example:
// zpk2ss(zpk([], -1, 2, "c"))
function sys = zpk2ss(sys)
    sys = tf2ss(zpk2tf(sys));
endfunction

// [z, p, k] = tf2zp(h)
//
// The zeros, poles and gain of a system with one input and one output.
// Example:
// [z, p, k] = tf2zp(2 * %s / (%s + 1))
function [z, p, k] = tf2zp(h)
    sys = zpk(_single_transfer("tf2zp", h));
    [z, p, k] = (sys.Z{1}, sys.P{1}, sys.K);
endfunction

// h = zp2tf(z, p, k [, domain])
//
// The transfer function with one input and the poles p. Each output has a gain in k, and its zeros in a
// column of z, which may be padded with %inf.
// Example:
// zp2tf([], -1, 2, "c")
function h = zp2tf(z, p, k, domain)
    _check_argument("zp2tf", 3, k, "real matrix");
    if argn(2) < 4 then
        domain = [];
    end
    if typeof(z) == "ce" then
        h = zpk2tf(zpk(z, p, k, domain));
        return
    end
    _check_argument("zp2tf", 1, z, "number matrix");
    if size(k, "*") == 1 then
        z = z(:);
    elseif isempty(k) || (~isempty(z) && size(z, 2) <> size(k, "*")) then
        error("zp2tf: argument 1 must have a column for each gain.");
    end
    h = [];
    for output = 1:size(k, "*")
        column = z(:, output);
        h = [h; zpk2tf(zpk(column(~isinf(column)), p, k(output), domain))];
    end
endfunction

// [z, p, k] = ss2zp(sys)
//
// The zeros, poles and gains of a state-space system with one input. Each output has a column of z,
// padded with %inf, and an element of k.
// Example:
// [z, p, k] = ss2zp(syslin("c", [0 1; -2 -3], [0; 1], [3 1]))
function [z, p, k] = ss2zp(sys)
    if typeof(sys) <> "state-space" || size(sys, 2) <> 1 then
        error("ss2zp: argument 1 must be a state-space system with one input.");
    end
    [D, N, d] = ss2tf(sys);
    N = N + D * d;
    p = spec(sys.A);
    z = %inf * ones(max(0, max(degree(N))), size(N, 1));
    k = zeros(size(N, 1), 1);
    for output = 1:size(N, 1)
        found = _plain_roots(N(output));
        if ~isempty(found) then
            z(1:size(found, 1), output) = found;
        end
        k(output) = _leading_coefficient(N(output));
    end
endfunction

// sys = zp2ss(z, p, k [, domain])
//
// As zp2tf, but gives a state-space system.
// Example:
// zp2ss(-3, [-1; -2], 4, "c")
function sys = zp2ss(varargin)
    sys = tf2ss(zp2tf(varargin(:)));
endfunction

function x = _without_zpk(x)
    if typeof(x) == "zpk" then
        x = zpk2tf(x);
    end
endfunction

function sys = %zpk_operator(code, a, b)
    if or(code == ["o", "n"]) then
        sys = _same_fields(a, b) == (code == "o");
        return
    end
    sys = %r_operator(code, _without_zpk(a), _without_zpk(b));
    if typeof(sys) == "rational" then
        sys = zpk(sys);
    end
endfunction

function sys = %zpk_s(sys)
    sys.K = -sys.K;
endfunction

function sys = %zpk_t(sys)
    sys = zpk(zpk2tf(sys)');
endfunction

function sys = %zpk_inv(sys)
    sys = zpk(inv(zpk2tf(sys)));
endfunction

function y = %zpk_horner(sys, x)
    y = horner(zpk2tf(sys), x);
endfunction

function sys = %zpk_e(varargin)
    whole = varargin($);
    varargin($) = null();
    sys = zpk(%r_e(varargin(:), zpk2tf(whole)));
endfunction

function varargout = %zpk_size(sys, varargin)
    varargout = _size_results(sys.K, varargin, argn(1));
endfunction
