// Integrals over volumes.

// [total, miss] = int3d(X, Y, Z, f [, count [, [least, most, atol, rtol]]])
// [total, miss] = int3d(xmin, xmax, ymin, ymax, zmin, zmax, f, ...)
//
// The integrals of the `count` values of f([x; y; z], count) over a box, or over tetrahedra whose four
// corners are a column of X, Y and Z; and estimates of their errors. rtol is 1e-5 unless given.
// Example:
// deff("v = f(p, count)", "v = p(1) * p(2)");
// int3d(0, 1, 0, 1, 0, 1, f)
function [total, miss] = int3d(varargin)
    if size(varargin) < 4 || size(varargin) > 9 then
        error("int3d takes 4 to 9 arguments.");
    end
    region = list(varargin(1:3));
    if size(varargin) >= 7 then
        region = list(varargin(1:6));
    end
    at = size(region) + 1;
    _check_real_matrices("int3d", region(:));
    [f, more] = _external_parts("int3d", at, varargin(at));
    options = list(1, [0, 1000, 0, 1e-5]);
    for k = at + 1:size(varargin)
        options(k - at) = varargin(k);
    end
    [count, limits] = options(1:2);
    _check_count("int3d", at + 1, count, 1);
    if type(limits) <> 1 || size(limits, "*") <> 4 then
        error("int3d: the last argument must be [least, most, atol, rtol].");
    end

    total = %inf;
    for order = [3, 4, 6, 9, 13, 19, 28, 40]
        [points, weights] = _volume_rule(order, region);
        before = total;
        total = 0;
        for k = 1:size(points, 2)
            total = total + weights(k) * _call_outside(f, points(:, k), count, more(:))(:);
        end
        miss = abs(total - before);
        rounding = 1e-14 * sum(abs(weights));
        if and(miss <= max(limits(3), limits(4) * abs(total), rounding)) then
            return
        end
    end
    warning("int3d: the tolerance was not met.");
endfunction

// Gauss's rule along each side of the unit cube, which is then mapped onto the box or onto each tetrahedron.
function [points, weights] = _volume_rule(order, region)
    [nodes, shares] = _gauss_rule(order);
    level = ones(1, order);
    cube = [nodes .*. level .*. level; level .*. nodes .*. level; level .*. level .*. nodes];
    shares = shares .*. shares .*. shares;
    if size(region) == 6 then
        [points, weights] = _rule_on_box(cube, shares, list2vec(region));
    else
        [points, weights] = _rule_on_tetrahedra(cube, shares, region(:));
    end
endfunction

// On [0, 1], from the eigenvectors of the Legendre polynomials' recurrence.
function [nodes, shares] = _gauss_rule(order)
    k = 1:order - 1;
    couplings = diag(k ./ sqrt(4 * k .^ 2 - 1), 1);
    [vectors, values] = spec(couplings + couplings');
    nodes = (diag(values)' + 1) / 2;
    shares = vectors(1, :) .^ 2;
endfunction

function [points, weights] = _rule_on_box(cube, shares, bounds)
    if size(bounds, "*") <> 6 then
        error("int3d: the bounds of a box must be scalars.");
    end
    sides = bounds(2:2:6) - bounds(1:2:5);
    points = bounds(1:2:5) * ones(shares) + diag(sides) * cube;
    weights = prod(sides) * shares;
endfunction

function [points, weights] = _rule_on_tetrahedra(cube, shares, X, Y, Z)
    if size(X, 1) <> 4 || ~isequal(size(X), size(Y), size(Z)) then
        error("int3d: X, Y and Z must have the same size, with four rows.");
    end
    shares = shares .* cube(1, :) .^ 2 .* cube(2, :);
    points = [];
    weights = [];
    for k = 1:size(X, 2)
        corners = [X(:, k), Y(:, k), Z(:, k)]';
        edges = diff(corners, 1, 2);
        points = [points, corners(:, 1) * ones(shares) + edges * cumprod(cube, 1)];
        weights = [weights, abs(det(edges)) * shares];
    end
endfunction
