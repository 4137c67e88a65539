// The arguments of bode and its kin, as curves to draw.

// Frequencies that follow the resonances and are dense enough for a smooth line.
function frequencies = _plot_frequencies(name, sys, limits)
    if size(limits) == 1 && size(limits(1), "*") > 1 then
        frequencies = limits(1)(:)';
        return
    elseif size(limits) == 3 then
        frequencies = repfreq(sys, limits(:));
        return
    end
    [least, most] = (1e-3, 1e3);
    if _is_discrete(sys.dt) then
        most = 0.5 / _period(sys.dt);
        least = min(least, most / 1000);
    end
    if size(limits) > 1 then
        _check_argument(name, 3, limits(2), "real scalar");
        if ~_is_discrete(sys.dt) || limits(2) < most then
            most = limits(2);
        end
    end
    if size(limits) > 0 then
        _check_argument(name, 2, limits(1), "real scalar");
        if limits(1) > 0 then
            least = limits(1);
        end
    end
    frequencies = calfrq(sys, least, most);
    frequencies = unique([frequencies(:)', logspace(log10(least), log10(most), 600)(2:$ - 1)]);
endfunction

// Reads the arguments of bode and its kin. The matrices of the result have a column for each response.
function data = _frequency_data(name, given)
    data = struct("captions", [], "unit", "Hz", "is_symmetric", %t, "chose_range", %f);
    while size(given) > 1 && or(type(given($)) == [4 10])
        if type(given($)) == 4 then
            data.is_symmetric = given($);
        elseif isequal(given($), "rad") then
            data.unit = "rad/s";
        else
            data.captions = given($);
        end
        given($) = null();
    end
    _need_arguments(name, given, 1);
    if _is_system(given(1)) then
        sys = _as_transfer(name, given(1));
        if isempty(sys.dt) then
            sys.dt = "c";
        end
        frequencies = _plot_frequencies(name, sys, list(given(2:$)));
        [frequencies, response] = repfreq(sys, frequencies);
        [gain, phase] = dbphi(response);
        data.chose_range = size(given) == 1;
    elseif size(given) == 2 then
        _check_argument(name, 2, given(2), "number matrix");
        frequencies = given(1);
        [gain, phase] = dbphi(_as_rows(given(2)));
    elseif size(given) == 3 then
        [frequencies, gain, phase] = given(:);
    else
        error(name + ": give a linear system, or frequencies and the response there.");
    end
    frequencies = _plot_data(name, frequencies)';
    [data.frequencies, data.gain] = _curve_columns(name, frequencies, _plot_data(name, gain)');
    [frequencies, data.phase] = _curve_columns(name, data.frequencies, _plot_data(name, phase)');
    if isempty(data.gain) || or(size(data.gain) <> size(data.phase)) then
        error(name + ": there must be a gain and a phase for each frequency.");
    end
    if data.unit == "rad/s" then
        data.frequencies = 2 * %pi * data.frequencies;
    end
endfunction

function x = _as_rows(x)
    if isvector(x) then
        x = x(:).';
    end
endfunction
