// The block diagonal form, found by decoupling the blocks of a Schur form one after another.

// The size of the diagonal block that starts at this row of a Schur form.
function width = _block_width(T, row)
    width = 1 + (row < size(T, 1) && T(row + 1, row) <> 0);
endfunction

// The row of the block after `block` whose eigenvalue is nearest to the mean of those in `block`.
function nearest = _nearest_block(T, block)
    values = spec(T(block, block));
    centre = mean(real(values)) + %i * mean(abs(imag(values)));
    if ~isreal(T) then
        centre = mean(values);
    end
    best = %inf;
    row = block($) + 1;
    nearest = row;
    while row <= size(T, 1)
        span = row:row + _block_width(T, row) - 1;
        distance = min(abs(spec(T(span, span)) - centre));
        if distance < best then
            best = distance;
            nearest = row;
        end
        row = span($) + 1;
    end
endfunction

// [B, X, sizes] = bdiag(A)
// [B, X, sizes] = bdiag(A, rmax)
//
// The block diagonal form B = X \ A * X. Eigenvalues share a block when parting them would need elements
// of X above rmax, by default norm(A, 1) but at least 1.
// Example:
// [B, X, sizes] = bdiag([1 2; 3 4])
function [T, X, sizes] = bdiag(A, rmax)
    _check_argument("bdiag", 1, A, "number square");
    if argn(2) < 2 then
        rmax = max(1, norm(A, 1));
    end
    [X, T] = schur(A);
    n = size(A, 1);
    sizes = [];
    first = 1;
    while first <= n
        last = first + _block_width(T, first) - 1;
        while last < n
            block = first:last;
            rest = last + 1:n;
            [Y, singular] = _triangular_sylvester(T(block, block), -T(rest, rest), -T(block, rest));
            if max(abs(Y)) <= rmax then
                X(:, rest) = X(:, rest) + X(:, block) * Y;
                T(block, rest) = 0;
                break
            end
            [X, T] = _schur_move(X, T, _nearest_block(T, block), last + 1);
            last = last + _block_width(T, last + 1);
        end
        sizes = [sizes; last - first + 1];
        first = last + 1;
    end
endfunction
