// Systems as text: the equations of a state-space one, and the factors of a zpk one.

// ssprint(sys [, unit])
//
// Prints the equations of a state-space system, on the console or to a unit of `file`.
// Example:
// ssprint(syslin("c", [0 1; -2 -3], [0; 1], [1 0]))
function ssprint(sys, unit)
    [A, B, C, D, domain] = _proper_matrices("ssprint", sys);
    if argn(2) < 2 then
        unit = %io(2);
    end
    lines = [];
    if ~isempty(A) then
        lines = _equation_lines("x", A, B);
        if size(lines, 1) == 1 then
            lines = [""; lines];
        end
        above = max(find(part(lines, 1) == "x")) - 1;
        marks = [".", "+"];
        lines(above) = marks(1 + _is_discrete(domain)) + part(lines(above), 2:length(lines(above)));
        lines = [lines; ""];
    end
    mfprintf(unit, "%s\n", stripblanks([lines; _equation_lines("y", C, D)], %f, 1));
endfunction

// The lines of "name = M x + N u", without a term that is zero.
function lines = _equation_lines(name, M, N)
    lines = _beside(repmat("", max(size(M, 1), size(N, 1)), 1), name + " = ");
    if ~isempty(M) then
        lines = _beside(lines + _barred(M), "x");
    end
    if isempty(M) then
        lines = _beside(lines + _barred(N), "u");
    elseif or(N <> 0) then
        lines = _beside(_beside(lines, " + ") + _barred(N), "u");
    end
endfunction

// Adds the text to the middle line, and as many blanks to the others.
function lines = _beside(lines, text)
    column = repmat(blanks(length(text)), size(lines, 1), 1);
    column(floor(size(lines, 1) / 2) + 1) = text;
    lines = lines + column;
endfunction

function lines = _barred(M)
    texts = string(M);
    unsigned = part(texts, 1) <> "-";
    texts(unsigned) = " " + texts(unsigned);
    lines = "|";
    for column = texts
        lines = lines + part(column, 1:max(length(column)) + 1);
    end
    lines = lines + "|";
endfunction

// A monic polynomial of degree 1 or 2 as "s", "(s+1)" or "(s^2-2s+5)".
function text = _factor_text(p)
    name = varn(p);
    powers = ["", name, name + "^2"];
    text = powers(degree(p) + 1);
    for power = degree(p) - 1:-1:0
        if coeff(p, power) <> 0 then
            text = text + _signed(string(coeff(p, power))) + powers(power + 1);
        end
    end
    if text <> name then
        text = "(" + text + ")";
    end
endfunction

// Slowest first.
function text = _factors_text(points, name)
    [sizes, order] = gsort(abs(points), "g", "i");
    texts = [];
    for item = _real_factors(points(order), name)
        texts = [texts, _factor_text(item)];
    end
    text = "1";
    if ~isempty(texts) then
        text = strcat(texts, " ");
    end
endfunction

// The three lines of a gain times a fraction.
function lines = _factored_lines(gain, nulls, poles, name)
    parts = [_factors_text(nulls, name); _factors_text(poles, name)];
    width = max(length(parts));
    for k = 1:2
        parts(k) = blanks(floor((width - length(parts(k))) / 2)) + parts(k);
    end
    fraction = [parts(1); strcat(repmat("-", 1, width)); parts(2)];
    lines = _beside(repmat("   ", 3, 1), string(gain) + " ") + fraction;
endfunction

function %zpk_p(sys)
    for k = 1:size(sys.K, "*")
        if ~issiso(sys) then
            mprintf("\n  (%d, %d):\n", ind2sub(size(sys.K), k));
        end
        mprintf("%s\n", _factored_lines(sys.K(k), sys.Z{k}, sys.P{k}, _variable_of(sys.dt)));
    end
endfunction
