// Polynomials as expressions.

function text = _imaginary_text(c)
    text = "%i";
    if c < 0 then
        text = "-%i";
    end
    if abs(c) <> 1 then
        text = text + "*" + string(abs(c));
    end
endfunction

function text = _signed(text)
    if part(text, 1) <> "-" then
        text = "+" + text;
    end
endfunction

function text = _coefficient_text(c)
    if imag(c) == 0 then
        text = string(real(c));
    elseif real(c) == 0 then
        text = _imaginary_text(imag(c));
    else
        text = "(" + string(real(c)) + _signed(_imaginary_text(imag(c))) + ")";
    end
endfunction

// One term of a polynomial as text, with its sign in front.
function text = _term_text(c, power, name)
    text = _coefficient_text(c);
    if power > 1 then
        name = name + "^" + string(power);
    end
    if power > 0 && or(text == ["1", "-1"]) then
        text = part(text, 1:length(text) - 1) + name;
    elseif power > 0 then
        text = text + "*" + name;
    end
    text = _signed(text);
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
        for power = find(terms <> 0) - 1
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
