// What is built on fft, and the z transform.

// y = fft2(x)
// y = fft2(x, rows, columns)
//
// The Fourier transform along the first two dimensions, after cropping or padding them with zeros.
// Example:
// fft2([1 2; 3 4])
function y = fft2(x, rows, columns)
    _check_argument("fft2", 1, x, "number");
    if argn(2) == 3 then
        sizes = size(x);
        x = resize_matrix(x, [rows, columns, sizes(3:$)]);
    elseif argn(2) == 2 then
        error("fft2: there must be 1 or 3 arguments.");
    end
    y = fft(x, -1, [1 2]);
endfunction

// y = fftshift(x)
// y = fftshift(x, dimension)
//
// Swaps the halves of a spectrum, so that frequency 0 is in the middle.
// Example:
// fftshift(0:4)
function y = fftshift(x, varargin)
    y = _shift_halves("fftshift", x, 1, varargin);
endfunction

// x = ifftshift(y)
// x = ifftshift(y, dimension)
//
// Undoes fftshift.
// Example:
// ifftshift(fftshift(0:4))
function x = ifftshift(y, varargin)
    x = _shift_halves("ifftshift", y, -1, varargin);
endfunction

function y = _shift_halves(name, x, way, options)
    [is_whole, options] = _take_flags(options, "all");
    dimensions = _direction_of(name, 2, x, options);
    if isequal(dimensions, "*") then
        dimensions = 1:ndims(x);
    end
    _check_integers(name, 2, dimensions, 1, ndims(x));
    sizes = size(x);
    y = circshift(x, way * floor(sizes(dimensions) / 2), dimensions);
endfunction

// z = hilbert(x)
//
// The analytic signal: x plus %i times its Hilbert transform.
// Example:
// hilbert(cos(2 * %pi * (0:7) / 8))
function z = hilbert(x)
    _check_argument("hilbert", 1, x, "number");
    count = size(x, "*");
    gains = 1 + sign(count / 2 - (0:count - 1));
    gains(gains > 0 & (1:count) == 1) = 1;
    z = ifft(fft(real(x)) .* matrix(gains, size(x)));
endfunction

// y = czt(x, count, ratio, step, radius, angle)
//
// The z transform of x at the points radius * exp(%i * angle) * (exp(%i * step) / ratio) ^ k, for
// k from 0 to count - 1.
// Example:
// czt([1 2 3], 4, 1, %pi / 2, 1, 0)
function y = czt(x, count, ratio, step, radius, angle)
    _check_argument("czt", 1, x, "number");
    _check_count("czt", 2, count, 1);
    k = 0:count - 1;
    points = radius * ratio .^ -k .* exp(%i * (angle + k * step));
    y = _series_at(x($:-1:1), 1 ./ points);
endfunction
