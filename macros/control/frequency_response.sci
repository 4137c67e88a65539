// Frequency responses, and the frequencies at which to take them.

// x = freq(A, B, C, points)
// x = freq(A, B, C, D, points)
// x = freq(numerator, denominator, points)
//
// The transfer matrix at each of the complex points, side by side.
// Example:
// freq(1, %s + 1, %i * [0 1])
function x = freq(varargin)
    if argn(2) < 3 || argn(2) > 5 then
        error("freq: 3 to 5 arguments are expected.");
    end
    points = varargin($);
    _check_argument("freq", argn(2), points, "number matrix");
    points = points(:).';
    if argn(2) == 3 then
        width = size(varargin(1), 2);
        x = horner(varargin(1), points) ./ horner(varargin(2), points);
        // horner gives all the points of one column of the matrix together.
        x = x(:, matrix(matrix(1:size(x, 2), -1, width)', 1, -1));
        return
    end
    [A, B, C] = varargin(1:3);
    D = zeros(size(C, 1), size(B, 2));
    if argn(2) == 5 then
        D = varargin(4);
    end
    x = ones(points) .*. D;
    if isempty(A) then
        return
    end
    width = size(D, 2);
    for k = 1:size(points, "*")
        x(:, (k - 1) * width + (1:width)) = D + C * ((points(k) * eye(A) - A) \ B);
    end
endfunction

// The points of the complex plane that stand for frequencies in hertz.
function points = _frequency_points(frequencies, domain)
    points = 2 * %pi * %i * frequencies;
    if _is_discrete(domain) then
        points = exp(points * _period(domain));
    end
endfunction

// One row for each output.
function response = _response_at(sys, frequencies)
    points = _frequency_points(frequencies, sys.dt);
    if typeof(sys) == "state-space" then
        response = freq(sys.A, sys.B, sys.C, sys.D, points);
    else
        response = freq(sys.num, sys.den, points);
    end
endfunction

function sys = _single_input_system(name, sys)
    if typeof(sys) <> "state-space" || type(sys.D) == 2 then
        sys = _as_transfer(name, sys);
    end
    if size(sys, 2) <> 1 then
        error(name + ": the system must have one input.");
    end
endfunction

// Halves the intervals over which the response turns or changes by much, except across a singularity.
function frequencies = _refine_frequencies(sys, frequencies, singular)
    for pass = 1:12
        response = _response_at(sys, frequencies);
        [before, after] = (response(:, 1:$ - 1), response(:, 2:$));
        coarse = or(abs(after - before) > 0.08 * max(abs(after), abs(before)), "r");
        for point = singular
            coarse(frequencies(1:$ - 1) < point & frequencies(2:$) > point) = %f;
        end
        if ~or(coarse) || size(frequencies, "*") > 5000 then
            return
        end
        at = find(coarse);
        frequencies = gsort([frequencies, (frequencies(at) + frequencies(at + 1)) / 2], "g", "i");
    end
endfunction

// The frequencies of the poles, and of those among them that lie on the boundary of stability.
function [peaks, singular] = _pole_frequencies(sys)
    [poles, period] = (_poles_of(sys), _period(sys.dt));
    poles = _continuous_poles(poles(poles <> 0 | period == 0), period).' / (2 * %pi);
    peaks = imag(poles);
    singular = peaks(abs(real(poles)) <= 1e-9 * abs(poles) + 1e-14);
endfunction

// Ten frequencies to a decade, and one on each side of every peak.
function frequencies = _first_frequencies(fmin, fmax, peaks)
    least = max([fmin, -fmax, 0]);
    most = max(fmax, -fmin);
    if least == 0 then
        least = min(1e-14, most / 10);
    end
    grid = logspace(log10(least), log10(most), ceil(10 * log10(most / least)) + 2);
    grid = grid(2:$ - 1);
    frequencies = [fmin + least * (fmin == 0), fmax, grid, -grid, peaks .*. [1 - 1e-5, 1 + 1e-5]];
    frequencies = unique(frequencies(frequencies >= fmin & frequencies <= fmax & frequencies <> 0));
endfunction

// [frequencies, bounds, splits] = calfrq(sys, fmin, fmax)
//
// Frequencies in hertz that follow the peaks of the response and avoid its singularities. bounds holds the
// extremes of its real and imaginary parts. Each continuous piece starts at an index in splits.
// Example:
// size(calfrq(syslin("c", 1, %s + 1), 0.01, 10))
function [frequencies, bounds, splits] = calfrq(sys, fmin, fmax)
    sys = _single_input_system("calfrq", sys);
    _check_argument("calfrq", 2, fmin, "real scalar");
    _check_argument("calfrq", 3, fmax, "real scalar");
    period = _period(sys.dt);
    if period > 0 then
        [fmin, fmax] = (max(fmin, -0.5 / period), min(fmax, 0.5 / period));
    end
    if ~(fmin < fmax) || isinf(fmax - fmin) then
        error("calfrq: fmin must be below fmax, and both finite.");
    end
    [peaks, singular] = _pole_frequencies(sys);
    frequencies = _first_frequencies(fmin, fmax, peaks);
    for point = singular
        frequencies = frequencies(abs(frequencies - point) > 1e-6 * abs(point));
    end
    frequencies = _refine_frequencies(sys, frequencies, singular);

    splits = 1;
    for point = singular(singular > frequencies(1) & singular < frequencies($))
        splits = unique([splits, find(frequencies > point, 1)]);
    end
    response = _response_at(sys, frequencies);
    bounds = [min(real(response)), max(real(response)), min(imag(response)), max(imag(response))];
endfunction

// response = repfreq(sys, frequencies)
// [frequencies, response, splits] = repfreq(sys, fmin, fmax)
// [frequencies, response] = repfreq(sys, fmin, fmax, step)
//
// The complex frequency response, one row for each output. Frequencies are in hertz: those given, those of
// calfrq, or spaced by `step` decades. The default range ends at 1000 Hz or the Nyquist frequency, and
// fmin = "sym" mirrors it.
// Example:
// repfreq(syslin("c", 1, %s + 1), [0.1 1])
function [frequencies, response, splits] = repfreq(sys, fmin, fmax, step)
    sys = _single_input_system("repfreq", sys);
    splits = 1;
    if argn(2) < 2 then
        fmin = 0;
    end
    if argn(2) < 3 || isequal(fmax, "default") then
        fmax = 1000;
        if _is_discrete(sys.dt) then
            fmax = 0.5 / _period(sys.dt);
        end
    end
    if argn(2) == 2 && type(fmin) == 1 then
        frequencies = fmin(:)';
    elseif argn(2) == 4 && type(step) == 1 then
        if ~(fmin > 0 && fmax > fmin && step > 0) then
            error("repfreq: a logarithmic step needs 0 < fmin < fmax and a positive step.");
        end
        frequencies = 10 .^ (log10(fmin):step:log10(fmax));
        frequencies = [frequencies(frequencies < fmax * (1 - 1e-12)), fmax];
    else
        if isequal(fmin, "sym") then
            fmin = -fmax;
        elseif isequal(fmin, "default") then
            fmin = 0;
        end
        [frequencies, bounds, splits] = calfrq(sys, fmin, fmax);
    end
    response = _response_at(sys, frequencies);
    if argn(1) <= 1 then
        frequencies = response;
    end
endfunction

// [phase, gain] = phasemag(z)
// [phase, gain] = phasemag(z, "m")
//
// The phase in degrees, continuous along each row, and the gain in decibels. "m" takes the phase modulo 360.
// Example:
// [phase, gain] = phasemag([1, %i, -10])
function [phase, gain] = phasemag(z, flag)
    _check_argument("phasemag", 1, z, "number");
    phase = atan(imag(z), real(z)) * 180 / %pi;
    if size(z, 2) > 1 then
        turns = cumsum(round(diff(phase, 1, 2) / 360 * (1 - 1e-12)), 2);
        phase = phase - 360 * cat(2, zeros(turns(:, 1, :)), turns);
    end
    if argn(2) == 2 && flag == "m" then
        phase = modulo(phase, 360);
    end
    gain = 20 * log10(abs(z));
endfunction

// [gain, phase] = dbphi(z)
//
// The gain in decibels and the continuous phase in degrees of a frequency response.
// Example:
// [gain, phase] = dbphi([1, %i, -10])
function [gain, phase] = dbphi(z, varargin)
    [phase, gain] = phasemag(z, varargin(:));
endfunction

// values = svplot(sys)
// values = svplot(sys, pulsations)
//
// The singular values of the frequency response, one column for each pulsation in rad/s. It draws nothing.
// Example:
// svplot(syslin("c", 1, %s + 1), [0 1])
function values = svplot(sys, pulsations)
    [A, B, C, D, domain] = _proper_matrices("svplot", sys);
    if argn(2) < 2 && _is_discrete(domain) then
        pulsations = logspace(-3, log10(%pi), 50);
    elseif argn(2) < 2 then
        pulsations = logspace(-3, 3, 50);
    end
    _check_argument("svplot", 2, pulsations, "real vector");
    values = [];
    for point = _frequency_points(pulsations(:)' / (2 * %pi), domain)
        values = [values, svd(freq(A, B, C, D, point))];
    end
endfunction
