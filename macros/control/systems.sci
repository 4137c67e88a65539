// Linear systems. One is a state-space tlist "lss", a matrix of rationals, or a "zpk"; each has a time domain
// in its field dt. A function takes any of them, and asks for the form that it needs with _as_state_space,
// _as_transfer or _proper_matrices.

function _check_domain(name, domain)
    is_period = type(domain) == 1 && size(domain, "*") == 1 && isreal(domain) && domain >= 0;
    if ~isempty(domain) && ~is_period && ~isequal(domain, "c") && ~isequal(domain, "d") then
        error(name + ": the time domain must be ""c"", ""d"", a sampling period or [].");
    end
endfunction

function answer = _is_discrete(domain)
    answer = ~isempty(domain) && ~isequal(domain, "c");
endfunction

// The sampling period: 0 in continuous time, 1 when it is not given.
function period = _period(domain)
    if type(domain) == 1 && ~isempty(domain) then
        period = domain;
    else
        period = bool2s(_is_discrete(domain));
    end
endfunction

function name = _variable_of(domain)
    name = "s";
    if _is_discrete(domain) then
        name = "z";
    end
endfunction

// The flag that lyap, schur and their kin take.
function flag = _domain_flag(discrete)
    flag = "c";
    if discrete then
        flag = "d";
    end
endfunction

// A state-space system, unchecked.
function sys = _lss(A, B, C, D, domain, x0)
    if argn(2) < 6 then
        x0 = zeros(size(A, 1), 1);
    end
    sys = tlist(["lss", "A", "B", "C", "D", "X0", "dt"], A, B, C, D, x0, domain);
endfunction

// sys = syslin(domain, A, B, C)
// sys = syslin(domain, A, B, C, D, x0)
// sys = syslin(domain, numerator, denominator)
// sys = syslin(domain, h)
//
// A linear system, in state-space form or as a transfer matrix. The domain is "c" for continuous time, "d" or
// a sampling period for discrete time, or []. Systems combine with + - * / [ , ] [ ; ] and the feedback /. .
// Example:
// syslin("c", 1, %s + 1)
function sys = syslin(domain, A, B, C, D, x0)
    if argn(2) < 2 then
        error("syslin: a time domain and a system are expected.");
    elseif isequal(domain, "continuous") || isequal(domain, "discrete") then
        domain = part(domain, 1);
    end
    _check_domain("syslin", domain);
    select argn(2)
    case 2 then
        if ~_is_system(A) then
            error("syslin: argument 2 must be a transfer matrix or a state-space system.");
        end
        sys = A;
        sys.dt = domain;
    case 3 then
        sys = _transfer_system(domain, A, B);
    else
        _check_argument("syslin", 2, A, "number square");
        _check_argument("syslin", 3, B, "number matrix");
        _check_argument("syslin", 4, C, "number matrix");
        if argn(2) < 5 then
            D = zeros(size(C, 1), size(B, 2));
        end
        if argn(2) < 6 then
            x0 = zeros(size(A, 1), 1);
        end
        _check_argument("syslin", 5, D, "number polynomial matrix");
        _check_argument("syslin", 6, x0, "number matrix");
        _check_state_space_sizes(A, B, C, D, x0);
        sys = _lss(A, B, C, D, domain, x0(:));
    end
endfunction

function _check_state_space_sizes(A, B, C, D, x0)
    n = size(A, 1);
    if ~isempty(B) && size(B, 1) <> n then
        error("syslin: B must have as many rows as A.");
    elseif ~isempty(C) && size(C, 2) <> n then
        error("syslin: C must have as many columns as A.");
    elseif ~isempty(B) && ~isempty(C) && or(size(D) <> [size(C, 1), size(B, 2)]) then
        error("syslin: D must have as many rows as C, and as many columns as B.");
    elseif size(x0, "*") <> n then
        error("syslin: the initial state must have one element for each row of A.");
    end
endfunction

function h = _transfer_system(domain, numerator, denominator)
    if ~_is_fraction(numerator) || ~_is_fraction(denominator) then
        error("syslin: the numerator and the denominator must hold numbers or polynomials.");
    end
    if type(numerator) > 2 || type(denominator) > 2 then
        h = syslin(domain, numerator ./ denominator);
    else
        if size(denominator, "*") == 1 then
            denominator = denominator * ones(numerator);
        end
        h = _polynomial_fraction(numerator, denominator, domain);
    end
    if ~isempty(domain) && ~isempty(h) then
        h = varn(h, _variable_of(domain));
    end
endfunction

// Any linear system, or a static gain, in state-space form.
function sys = _as_state_space(name, x)
    select typeof(x)
    case "state-space" then
        sys = x;
    case "constant" then
        sys = _lss([], [], [], x, []);
    else
        sys = tf2ss(_as_transfer(name, x));
    end
endfunction

// Any linear system, or a static gain, as a matrix of rationals.
function h = _as_transfer(name, x)
    if typeof(x) == "state-space" then
        h = ss2tf(x);
    elseif typeof(x) == "zpk" then
        h = zpk2tf(x);
    elseif _is_fraction(x) && ~isempty(x) then
        [numerator, denominator, domain] = _fraction(x);
        h = _polynomial_fraction(numerator, denominator, domain);
    else
        error(name + ": a linear system is expected, as syslin or zpk make it.");
    end
endfunction

function h = _single_transfer(name, x)
    h = _as_transfer(name, x);
    if size(h.num, "*") <> 1 then
        error(name + ": the system must have one input and one output.");
    end
endfunction

// The matrices of a system whose D is constant.
function [A, B, C, D, domain] = _proper_matrices(name, x)
    sys = _as_state_space(name, x);
    [A, B, C, D, domain] = (sys.A, sys.B, sys.C, sys.D, sys.dt);
    if type(D) == 2 then
        if max(degree(D)) > 0 then
            error(name + ": the system must be proper, with no more zeros than poles.");
        end
        D = coeff(D, 0);
    end
endfunction

// [A, B, C, D] = abcd(sys)
//
// The state-space matrices of a linear system in any form.
// Example:
// [A, B, C, D] = abcd(syslin("c", 1, %s + 1))
function [A, B, C, D] = abcd(sys)
    sys = _as_state_space("abcd", sys);
    [A, B, C, D] = (sys.A, sys.B, sys.C, sys.D);
endfunction

// answer = issiso(sys)
//
// Whether a linear system has one input and one output.
// Example:
// issiso(syslin("c", 1, %s + 1))
function answer = issiso(sys)
    answer = and(size(sys) == 1);
endfunction

// sys = ssrand(outputs, inputs, states)
//
// A random continuous system with D = 0.
// Example:
// ssrand(1, 1, 2);
function sys = ssrand(outputs, inputs, states)
    A = rand(states, states, "normal");
    B = rand(states, inputs, "normal");
    C = rand(outputs, states, "normal");
    sys = _lss(A, B, C, zeros(outputs, inputs), "c");
endfunction

// sys = ss2ss(sys, T)
// sys = ss2ss(sys, T, F, G)
//
// The system in the basis T, after the state feedback A + B*F and the output injection A + G*C.
// Example:
// ss2ss(syslin("c", -1, 2, 3), 2)
function sys = ss2ss(sys, T, F, G)
    _check_argument("ss2ss", 2, T, "number square");
    sys = _as_state_space("ss2ss", sys);
    [A, B, C, D] = abcd(sys);
    if argn(2) >= 3 then
        [A, C] = (A + B * F, C + D * F);
    end
    if argn(2) == 4 then
        [A, B] = (A + G * C, B + G * D);
    end
    sys = _lss(T \ A * T, T \ B, C * T, D, sys.dt, T \ sys.X0);
endfunction

// sys = sm2ss(M)
//
// The system whose system matrix is M = [A - s*eye(), B; C, D].
// Example:
// sm2ss([1 - %s, 2; 3, 4])
function sys = sm2ss(M)
    _check_argument("sm2ss", 1, M, "polynomial matrix");
    n = rank(coeff(M, 1));
    if max(degree(M)) > 1 || or(coeff(M, 1) <> -_block_diagonal(eye(n, n), zeros(M(n + 1:$, n + 1:$)))) then
        error("sm2ss: argument 1 must have the form [A - s*eye(), B; C, D].");
    end
    M = coeff(M, 0);
    sys = _lss(M(1:n, 1:n), M(1:n, n + 1:$), M(n + 1:$, 1:n), M(n + 1:$, n + 1:$), []);
endfunction

// M = systmat(sys)
//
// The system matrix [A - s*eye(), B; C, D].
// Example:
// systmat(syslin("c", 1, 2, 3, 4))
function M = systmat(sys)
    [A, B, C, D, domain] = _proper_matrices("systmat", sys);
    M = [A - poly(0, _variable_of(domain)) * eye(A), B; C, D];
endfunction

// G = gtild(G)
// G = gtild(G, flag)
//
// The adjoint G(-s).' for the flag "c", or G(1/z).' for "d", times z^degree for polynomials. A linear
// system supplies its own flag.
// Example:
// gtild(%s + 1, "c")
function G = gtild(G, flag)
    if argn(2) == 2 then
        discrete = _is_discrete_flag("gtild", flag);
    elseif type(G) > 2 && ~isempty(G.dt) then
        discrete = _is_discrete(G.dt);
    else
        error("gtild: give the time domain, ""c"" or ""d"".");
    end
    if type(G) == 1 then
        G = G';
        return
    end
    h = _as_transfer("gtild", G);
    x = poly(0, varn(h));
    if type(G) == 2 && discrete then
        G = _homogeneous_horner(G, 1, x, max(0, max(degree(G))))';
    elseif type(G) == 2 then
        G = horner(G, -x)';
    elseif discrete then
        G = _in_form_of(G, syslin(h.dt, horner(h, 1 / x)'));
    else
        G = _in_form_of(G, syslin(h.dt, horner(h, -x)'));
    end
endfunction

// sys in the form, state-space, transfer or zpk, that `model` has.
function sys = _in_form_of(model, sys)
    if typeof(model) == "state-space" then
        sys = _as_state_space("syslin", sys);
    elseif typeof(model) == "zpk" then
        sys = zpk(sys);
    else
        sys = _as_transfer("syslin", sys);
    end
endfunction

function answer = _is_system(x)
    answer = or(typeof(x) == ["rational" "state-space" "zpk"]);
endfunction

// Fails unless `domain` is continuous or not given.
function _check_continuous(name, domain)
    if _is_discrete(domain) then
        error(name + ": the system must be in continuous time.");
    end
endfunction
