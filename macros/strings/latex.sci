// Values written as formulas of LaTeX.

// text = prettyprint(x [, "latex" [, delimiter [, by_element [, is_wrapped]]]])
//
// LaTeX for a matrix of numbers, booleans, strings, polynomials or rationals, or for a linear system, to the
// precision of format(). The delimiter is "(", "[", "{", "|", "||" or "". With by_element, each element gives
// a string of its own. The formula stands between dollar signs unless is_wrapped is %f.
// Example:
// prettyprint([1, 1 / (%s + 2)])
function text = prettyprint(x, varargin)
    options = list("latex", "(", %f, %t);
    for k = 1:size(varargin)
        options(k) = varargin(k);
    end
    [language, delimiter, by_element, is_wrapped] = options(1:4);
    _check_argument("prettyprint", 2, language, "string scalar");
    if convstr(language) <> "latex" then
        error("prettyprint: the format """ + language + """ is not built; ""latex"" is.");
    end
    environments = ["pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "matrix"];
    environment = environments(_choice_of("prettyprint", 3, delimiter, ["(", "[", "{", "|", "||", ""]));
    if typeof(x) == "state-space" then
        text = _latex_system(x);
    elseif by_element then
        text = _latex_elements(x);
    else
        text = _latex_matrix(x, environment);
    end
    if is_wrapped & size(text, "*") > 0 then
        text = "$" + text + "$";
    end
endfunction

function text = _latex_matrix(x, environment)
    elements = _latex_elements(x);
    if size(elements, "*") == 1 then
        text = elements;
        return
    end
    body = "\ ";
    if size(elements, "*") > 0 then
        body = strcat(strcat(elements, "&", "c") + "\cr ");
    end
    text = "{\begin{" + environment + "}" + body + "\end{" + environment + "}}";
endfunction

function texts = _latex_elements(x)
    if typeof(x) == "rational" then
        texts = "{\frac{" + _latex_elements(x.num) + "}{" + _latex_elements(x.den) + "}}";
        return
    end
    _check_argument("prettyprint", 1, x, "number, boolean, string or polynomial matrix");
    texts = emptystr(x);
    for k = 1:size(x, "*")
        select type(x)
        case 1 then
            texts(k) = _latex_number(x(k));
        case 2 then
            texts(k) = _latex_polynomial(x(k));
        case 10 then
            texts(k) = _latex_text(x(k));
        else
            texts(k) = string(x(k));
        end
    end
endfunction

function text = _latex_real(x)
    if isnan(x) then
        text = "{\mathrm{NaN}}";
    elseif x == %inf then
        text = "{\infty}";
    elseif x == -%inf then
        text = "{-\infty}";
    else
        text = strsubst(string(x), "/D\+?/", "\!\times\!10^{", "r");
        if grep(text, "{") then
            text = text + "}";
        end
    end
endfunction

function text = _latex_number(z)
    text = _latex_real(real(z));
    if imag(z) == 0 then
        return
    elseif real(z) == 0 then
        text = "";
    end
    text = _latex_sum(text, _latex_product(imag(z), "i"));
endfunction

function text = _latex_polynomial(p)
    text = "";
    coefficients = coeff(p);
    for power = find(coefficients <> 0) - 1
        if power == 0 then
            term = _latex_number(coefficients(1));
        elseif power == 1 then
            term = _latex_product(coefficients(2), varn(p) + " ");
        else
            term = _latex_product(coefficients(power + 1), msprintf("%s^{%d} ", varn(p), power));
        end
        text = _latex_sum(text, term);
    end
    if text == "" then
        text = "0";
    end
endfunction

function text = _latex_product(coefficient, symbol)
    if coefficient == 1 then
        text = symbol;
    elseif coefficient == -1 then
        text = "-" + symbol;
    elseif real(coefficient) <> 0 & imag(coefficient) <> 0 then
        text = "(" + _latex_number(coefficient) + ")" + symbol;
    else
        text = _latex_number(coefficient) + symbol;
    end
endfunction

function text = _latex_sum(text, term)
    if text <> "" & isempty(regexp(term, "/^\{?-/")) then
        text = text + "+";
    end
    text = text + term;
endfunction

// The user's text stays text: no character of it may start a command or end the formula.
function text = _latex_text(text)
    characters = strsplit(text);
    for special = ["#", "$", "%", "&", "_", "{", "}"]
        characters(characters == special) = "\" + special;
    end
    characters(characters == "\") = "\textbackslash{}";
    characters(characters == "^") = "\textasciicircum{}";
    characters(characters == "~") = "\textasciitilde{}";
    text = "\mathsf{\text{" + strcat(characters) + "}}";
endfunction

function text = _latex_system(system)
    change = "\stackrel{+}{X}(t)";
    if isequal(system.dt, "c") then
        change = "\dot{X}(t)";
    end
    state = _latex_matrix(system.A, "pmatrix") + " X(t)+" + _latex_matrix(system.B, "pmatrix") + "U(t)";
    output = _latex_matrix(system.C, "pmatrix") + " X(t)";
    if or(system.D <> 0) then
        output = output + "+" + _latex_matrix(system.D, "pmatrix") + "U(t)";
    end
    text = "{\left\{\begin{array}{rcl}" + change + "&=&" + state + "\cr Y(t)&=&" + output + "\end{array}\right.}";
endfunction
