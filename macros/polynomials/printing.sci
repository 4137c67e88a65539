// Polynomials as expressions.

// One term of a polynomial as text, with its sign in front.
function text = _term_text(c, power, name)
    text = "";
    if c == 0 then
        return
    end
    if imag(c) == 0 then
        text = string(real(c));
    elseif real(c) == 0 then
        text = part("-", 1:bool2s(imag(c) < 0)) + "%i";
        if abs(imag(c)) <> 1 then
            text = text + "*" + string(abs(imag(c)));
        end
    else
        text = "(" + _term_text(real(c), 0, name) + _term_text(%i * imag(c), 0, name) + ")";
        text = strsubst(text, "(+", "(");
    end
    if power > 0 then
        variable = name;
        if power > 1 then
            variable = name + "^" + string(power);
        end
        if text == "1" || text == "-1" then
            text = part(text, 1:length(text) - 1) + variable;
        else
            text = text + "*" + variable;
        end
    end
    if and(part(text, 1) <> ["-", "+"]) then
        text = "+" + text;
    end
endfunction

// texts = pol2str(P)
//
// Each polynomial as an expression, with the digits that format() sets.
// Example:
// pol2str(1 - 2 * %s^2)
function texts = pol2str(P)
    _check_argument("pol2str", 1, P, "polynomial");
    texts = emptystr(size(P, "*"), 1);
    for k = 1:size(P, "*")
        terms = coeff(P(k));
        text = "";
        for power = 0:size(terms, "*") - 1
            text = text + _term_text(terms(power + 1), power, varn(P));
        end
        if text == "" then
            text = "0";
        elseif part(text, 1) == "+" then
            text = part(text, 2:length(text));
        end
        texts(k) = text;
    end
    texts = matrix(texts, size(P));
endfunction
