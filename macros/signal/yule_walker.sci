// Recursive filters with any magnitude, by the modified Yule-Walker method of Friedlander and Porat.

// The magnitudes at `count` even frequencies around the unit circle, on straight lines between the corners.
function gains = _magnitudes_around(frequencies, magnitudes, count)
    grid = (0:count / 2) / (count / 2);
    gains = zeros(grid);
    for k = find(diff(frequencies) > 0)
        inside = grid >= frequencies(k) & grid <= frequencies(k + 1);
        shares = (grid(inside) - frequencies(k)) / (frequencies(k + 1) - frequencies(k));
        gains(inside) = magnitudes(k) * (1 - shares) + magnitudes(k + 1) * shares;
    end
    gains = [gains, gains($ - 1:-1:2)];
endfunction

// Beyond the order, correlations follow the denominator's recurrence alone.
function a = _recurrence_of(correlations, order)
    past = toeplitz(correlations(order + 1:$ - 1), correlations(order + 1:-1:2));
    poles = roots([1; -lsq(past, correlations(order + 2:$)')]);
    unstable = abs(poles) > 1;
    poles(unstable) = 1 ./ conj(poles(unstable));
    a = real(coeff(poly(poles, "z"), order:-1:0));
endfunction

// The b for which the impulse response of b / a is nearest to `response`.
function b = _numerator_for(a, response)
    basis = toeplitz(filter(1, a, eye(response)), eye(a));
    b = lsq(basis, response')';
endfunction

// The impulse response of least phase that has this power spectrum: the one whose cepstrum is causal.
function response = _least_phase_response(power)
    count = size(power, "*");
    cepstrum = real(ifft(log(max(abs(power), %eps * max(power)))));
    causal = [0.5, ones(1, count / 2 - 1), 0.5, zeros(1, count / 2 - 1)];
    response = real(ifft(exp(fft(cepstrum .* causal))));
endfunction

// h = yulewalk(order, frequencies, magnitudes)
//
// A stable recursive filter whose gain follows straight lines through these points. The frequencies rise from
// 0 to 1, which is half the sampling frequency; one that is given twice makes a step.
// Example:
// h = yulewalk(4, [0 0.4 0.5 1], [1 1 0 0])
function h = yulewalk(order, frequencies, magnitudes)
    _check_argument("yulewalk", 1, order, "real scalar");
    _check_integers("yulewalk", 1, order, 1, 100);
    _check_argument("yulewalk", 2, frequencies, "real vector");
    _check_argument("yulewalk", 3, magnitudes, "real vector");
    [frequencies, magnitudes] = (frequencies(:)', magnitudes(:)');
    if ~isequal(frequencies([1, $]), [0, 1]) || ~and(diff(frequencies) >= 0) then
        error("yulewalk: the frequencies must rise from 0 to 1.");
    elseif size(magnitudes, 2) <> size(frequencies, 2) || ~and(magnitudes >= 0) || ~or(magnitudes > 0) then
        error("yulewalk: give a magnitude for each frequency, with none negative and not all zero.");
    end
    [count, lags] = (1024, 4 * order);
    correlations = real(ifft(_magnitudes_around(frequencies, magnitudes, count) .^ 2));
    correlations = correlations(1:lags) .* window("hm", 2 * lags - 1)(lags:$);
    a = _recurrence_of(correlations, order);

    // The spectrum is twice the real part of the transform of the causal half of the correlations.
    half = _numerator_for(a, [correlations(1) / 2, correlations(2:$)]);
    padding = zeros(1, count - order - 1);
    power = 2 * real(fft([half, padding]) ./ fft([a, padding]));
    b = _numerator_for(a, _least_phase_response(power)(1:lags));
    h = rlist(poly(b($:-1:1), "z", "coeff"), poly(a($:-1:1), "z", "coeff"), "d");
endfunction
