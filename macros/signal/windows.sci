// Windows.

// w = window(kind, count)
// w = window("kr", count, beta)
// [w, other] = window("ch", count, [ripple, width])
//
// A symmetric window: rectangular "re", triangular "tr", Hann "hn", Hamming "hm", Kaiser "kr" or
// Chebyshev "ch". For the last, give the height of the side lobes or the width of the main one, and
// a negative number for the other, which is the second result.
// Example:
// window("hm", 5)
function [w, other] = window(kind, count, parameter)
    _choice_of("window", 1, kind, ["re", "tr", "hn", "hm", "kr", "ch"]);
    _check_count("window", 2, count, 1);
    if or(kind == ["kr", "ch"]) && (argn(2) < 3 || size(parameter, "*") < 1 + bool2s(kind == "ch")) then
        error("window: this kind of window needs its parameter as argument 3.");
    end
    place = (1 - count:2:count - 1) / max(count - 1, 1);
    other = [];
    select kind
    case "re" then
        w = ones(place);
    case "tr" then
        w = 1 - abs(place) * (count - 1) / (count + 1);
    case "hn" then
        w = 0.5 + 0.5 * cos(%pi * place);
    case "hm" then
        w = 0.54 + 0.46 * cos(%pi * place);
    case "kr" then
        w = besseli(0, parameter(1) * sqrt(1 - place .^ 2)) / besseli(0, parameter(1));
    else
        [w, other] = _chebyshev_window(count, parameter(1), parameter(2));
    end
endfunction

// The window's spectrum is a Chebyshev polynomial, which is sampled and transformed back.
function [w, other] = _chebyshev_window(count, ripple, width)
    if ripple > 0 & ripple < 1 & width <= 0 then
        stretch = cosh(acosh(1 / ripple) / (count - 1));
        other = acos(1 / stretch) / %pi;
    elseif ripple <= 0 & width > 0 & width < 0.5 then
        stretch = 1 / cos(%pi * width);
        other = 1 / _chebyshev_value(count - 1, stretch);
    else
        error("window: argument 3 must give either a ripple in (0, 1) or a width in (0, 0.5).");
    end
    angles = %pi * (0:count - 1) / count;
    w = real(ifft(_chebyshev_value(count - 1, stretch * cos(angles)) .* exp(-%i * (count - 1) * angles)));
    w = w / max(w);
endfunction

function y = _chebyshev_value(degree, x)
    y = real(cos(degree * acos(x)));
endfunction
