// Reading and changing single bits of whole numbers.

// How many bits a number of the type of x has.
function width = _bit_width(name, x)
    if type(x) == 8 then
        width = 8 * modulo(inttype(x), 10);
    else
        _check_integers(name, 1, x, 0, %inf);
        width = 1024;
    end
endfunction

// y = bitcmp(x)
// y = bitcmp(x, count)
//
// Flips the lowest `count` bits and drops the others. By default these are all the bits of an
// integer, and 53 of a real.
// Example:
// bitcmp(5, 4)
function y = bitcmp(x, count)
    width = _bit_width("bitcmp", x);
    if argn(2) == 2 then
        _check_integers("bitcmp", 2, count, 1, width);
        if size(count, "*") <> 1 & ~isequal(size(count), size(x)) then
            error("bitcmp: argument 2 must be a scalar, or have the size of argument 1.");
        end
        count = double(count);
    elseif type(x) == 8 then
        count = width;
    else
        [fraction, count] = frexp(x);
        count = max(count, 53);
    end
    if isempty(x) then
        y = [];
    elseif type(x) == 8 then
        mask = iconvert(uint64(2 .^ (count - 1)) * 2 - 1, inttype(x));
        y = bitand(~x, mask);
    else
        top = 2 .^ (count - 1);
        y = top - (x - floor(x ./ top / 2) .* top * 2) + (top - max(1, top * %eps));
    end
endfunction

// bits = bitget(x, positions)
//
// Bits of whole numbers, position 1 being the lightest. When the sizes differ, there is a row for
// each number and a column for each position.
// Example:
// bitget(13, 4:-1:1)
function bits = bitget(x, positions)
    _check_integers("bitget", 2, positions, 1, _bit_width("bitget", x));
    if size(x, "*") > 1 & size(positions, "*") > 1 & ~isequal(size(x), size(positions)) then
        [x, positions] = ndgrid(x(:), positions(:));
    end
    bits = iconvert(bitand(x, _bit_masks(x, positions)) <> 0, inttype(x));
endfunction

function masks = _bit_masks(x, positions)
    masks = 2 .^ (double(positions) - 1);
    if type(x) == 8 then
        masks = iconvert(uint64(masks), inttype(x));
    end
endfunction

// y = bitset(x, positions)
// y = bitset(x, positions, bits)
//
// Sets bits of whole numbers to 1, or to the bits given. Positions of the size of x go one to each
// element; any other vector of positions applies to every element.
// Example:
// bitset(0, [1 3])
function y = bitset(x, positions, bits)
    _check_integers("bitset", 2, positions, 1, _bit_width("bitset", x));
    if argn(2) < 3 then
        bits = 1;
    end
    _check_integers("bitset", 3, bits, 0, 1);
    [positions, bits] = _spread_pair("bitset", positions, double(bits));
    if isequal(size(positions), size(x)) then
        masks = _bit_masks(x, positions);
        y = bitxor(bitor(x, masks), masks .* (1 - bits));
        return
    end
    y = x;
    if size(x, "*") > 1 && ndims(positions) > ndims(x) && isequal(size(positions)(1:$ - 1), size(x)) then
        // Each page names one more bit of every element.
        positions = matrix(positions, size(x, "*"), -1);
        bits = matrix(bits, size(x, "*"), -1);
        for page = 1:size(positions, 2)
            y = bitset(y, matrix(positions(:, page), size(x)), matrix(bits(:, page), size(x)));
        end
        return
    end
    for k = 1:size(positions, "*")
        y = bitset(y, repmat(positions(k), size(x)), bits(k));
    end
endfunction
