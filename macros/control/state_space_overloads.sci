// What built-in functions and indexing do with a state-space system.

function sys = %lss_inv(sys)
    if type(sys.D) == 1 && size(sys, 1) == size(sys, 2) && rcond(sys.D) > 1e-10 then
        D = inv(sys.D);
        sys = _lss(_add_blocks(sys.A, -sys.B * D * sys.C), sys.B * D, -D * sys.C, D, sys.dt, sys.X0);
    else
        sys = tf2ss(_reciprocal(ss2tf(sys)));
    end
endfunction

function sys = %lss_s(sys)
    sys = _weigh(-1, sys, 1);
endfunction

function sys = %lss_t(sys)
    sys = _lss(sys.A', sys.C', sys.B', sys.D', sys.dt, sys.X0);
endfunction

function sys = %lss_0(sys)
    sys = _lss(sys.A.', sys.C.', sys.B.', sys.D.', sys.dt, sys.X0);
endfunction

// Older scripts spell the fields in lower case.
function name = _system_field(name)
    if type(name) <> 10 || size(name, "*") <> 1 || and(name <> ["a", "b", "c", "d", "x0"]) then
        error("A state-space system has the fields A, B, C, D, X0 and dt, or takes two indices.");
    end
    name = convstr(name, "u");
endfunction

function sys = %lss_e(varargin)
    if argn(2) <> 3 then
        sys = varargin($)(_system_field(varargin(1)));
        return
    end
    [outputs, inputs, sys] = varargin(:);
    [p, m] = size(sys);
    [left, right] = (eye(p, p), eye(m, m));
    sys = _weigh(left(outputs, :), sys, right(:, inputs));
endfunction

function sys = _insert_system(varargin)
    if argn(2) <> 4 then
        sys = varargin($);
        sys(_system_field(varargin(1))) = varargin($ - 1);
        return
    end
    [i, j, source, target] = varargin(:);
    h = _as_transfer("insertion", target);
    h(i, j) = _as_transfer("insertion", source);
    sys = tf2ss(h);
endfunction

function sys = %lss_i_lss(varargin)
    sys = _insert_system(varargin(:));
endfunction

function sys = %s_i_lss(varargin)
    sys = _insert_system(varargin(:));
endfunction

function sys = %p_i_lss(varargin)
    sys = _insert_system(varargin(:));
endfunction

function sys = %r_i_lss(varargin)
    sys = _insert_system(varargin(:));
endfunction

function varargout = %lss_size(sys, varargin)
    shape = zeros(max(size(sys.C, 1), size(sys.D, 1)), max(size(sys.B, 2), size(sys.D, 2)));
    if isempty(shape) && length(varargin) == 0 then
        varargout = list([size(sys.C, 1), size(sys.B, 2)]);
        if argn(1) > 1 then
            varargout = list(size(sys.C, 1), size(sys.B, 2));
        end
    else
        varargout = _size_results(shape, varargin, argn(1));
    end
    if argn(1) == 3 then
        varargout(3) = size(sys.A, 1);
    end
endfunction

function sys = %lss_clean(sys, varargin)
    for field = ["A", "B", "C", "D"]
        sys(field) = clean(sys(field), varargin(:));
    end
endfunction

function y = %lss_horner(sys, x)
    y = horner(ss2tf(sys), x);
endfunction
