// [x, y, typ] = INTRPLBLK_f(job, block)
//
// Linear interpolation in a table of points. Beyond its ends, the first and the last segment go on.
// Example:
// block = INTRPLBLK_f("define");
function [x, y, typ] = INTRPLBLK_f(job, varargin)
    fields = ["X coordinates", "increasing", "[0;1]"
              "Y coordinates", "vector", "[0;1]"];
    [block, xs, ys] = block_dialog(job, varargin, "Interpolation", fields);
    _check_table(xs, ys, 1, 2);
    model = scicos_model(sim = "intrpl", in = 1, out = 1, rpar = [xs; ys], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("INTRPLBLK_f", job, block, model, "path M10 80 L35 30 L60 60 L90 20");
endfunction

function _check_table(xs, ys, field, fewest)
    count = size(xs, "*");
    block_check(count >= fewest, field, msprintf("must have at least %d points", fewest));
    block_check(size(ys, "*") == count, field + 1, msprintf("must have %d points, like x", count));
endfunction

// An expression that gives these numbers exactly.
function text = _exact_text(numbers)
    text = "[]";
    if ~isempty(numbers) then
        text = "[" + strcat(msprintf("%.17g\n", numbers(:)), "; ") + "]";
    end
endfunction

// LOOKUP_f and CURV_f keep their points in the model alone, unless someone has typed expressions for them.
function [block, xs, ys] = _drawn_table(job, arguments, default_xs, default_ys, trailing)
    is_typed = %f;
    if _is_setting(job, arguments) then
        block = scicos_modernize(arguments(1));
        is_typed = type(block.graphics.exprs) == 10 & size(block.graphics.exprs, "*") == 2;
        if ~is_typed then
            numbers = block.model.rpar;
            count = floor((size(numbers, "*") - trailing) / 2);
            if trailing > 0 & ~isempty(block.model.ipar) then
                count = min(block.model.ipar(1), floor(size(numbers, "*") / 2));
            end
            block.graphics.exprs = [_exact_text(numbers(1:count)); _exact_text(numbers(count + 1:2 * count))];
            arguments(1) = block;
        end
    end
    fields = ["X coordinates", "vector", default_xs
              "Y coordinates", "vector", default_ys];
    [block, xs, ys] = block_dialog(job, arguments, "Table", fields);
    _check_table(xs, ys, 1, 1);
    block_check(xs >= [xs(1); xs(1:$ - 1)], 1, "must not decrease");
    if ~is_typed & (job == "set" | job == "define") then
        block.graphics.exprs = [];
    end
endfunction

// [x, y, typ] = LOOKUP_f(job, block)
//
// Linear interpolation in a table of points, like INTRPLBLK_f. The points are model.rpar = [x; y], unless
// graphics.exprs holds two expressions for them.
// Example:
// block = LOOKUP_f("define");
function [x, y, typ] = LOOKUP_f(job, varargin)
    [block, xs, ys] = _drawn_table(job, varargin, "[-2;-1;1;2]", "[-1;1;-1;1]", 0);
    model = scicos_model(sim = "lookup", in = 1, out = 1, rpar = [xs; ys], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("LOOKUP_f", job, block, model, "path M10 80 L35 30 L60 60 L90 20");
endfunction

// [x, y, typ] = LOOKUP_c(job, block)
//
// Interpolates each element of its input in a table of points. The methods are: 0 the point below, 1 linear,
// 2 quadratic, cubic splines that are 3 not-a-knot, 4 periodic, 5 monotone, 6 local or 7 flat at the ends, 8
// the point above and 9 the nearest. Beyond the table the end values hold, unless it extrapolates.
// Example:
// block = LOOKUP_c("define");
function [x, y, typ] = LOOKUP_c(job, varargin)
    fields = ["Method (0 to 9)", "0..9", "1"
              "X coordinates", "vector", "[-1;0.5;1;1.5;2.5]"
              "Y coordinates", "vector", "[-6;-1;-3;3;-4]"
              "Extrapolate (0 no, 1 yes)", "flag", "0"
              "Not used", "optional text", "n"];
    [block, method, xs, ys, extrapolates, unused] = block_dialog(job, varargin, "Lookup table", fields);
    _check_table(xs, ys, 2, 1);
    [table, count, method] = _spline_table(method, xs, ys);
    model = scicos_model(sim = list("lookup_c", 4), in = -1, in2 = -2, out = -1, out2 = -2, rpar = table, ..
                         ipar = [count; method; 0; extrapolates], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("LOOKUP_c", job, block, model, "path M10 80 Q35 0 55 50 T90 25");
endfunction

// [x; y] in the order of x, and for methods 2 to 7 the slopes too. Too few points lower the method.
function [table, count, method] = _spline_table(method, xs, ys)
    block_check(~isnan(xs) & ~isinf(xs), 2, "must be finite");
    [xs, order] = gsort(xs, "g", "i");
    ys = ys(order);
    count = size(xs, "*");
    is_spline = method >= 2 & method <= 7;
    slopes = [];
    if is_spline & count < 3 then
        method = 1;
    elseif is_spline then
        block_check(xs(2:$) > xs(1:$ - 1), 2, "a spline cannot have two points with the same x");
    end
    if method == 2 then
        slopes = _quadratic_slopes(xs, ys);
    elseif method == 7 then
        slopes = splin(xs, ys, "clamped", [0; 0]);
    elseif method >= 3 & method <= 6 then
        if method == 4 then
            ys($) = ys(1);
        end
        kinds = ["not_a_knot", "periodic", "monotone", "fast"];
        slopes = splin(xs, ys, kinds(method - 2));
    end
    table = [xs; ys; slopes(:)];
endfunction

// Parabolas that join smoothly. The first slope is free: it makes the others smallest, in least squares.
function slopes = _quadratic_slopes(xs, ys)
    count = size(xs, "*");
    slopes = zeros(count, 1);
    for k = 1:count - 1
        slopes(k + 1) = 2 * (ys(k + 1) - ys(k)) / (xs(k + 1) - xs(k)) - slopes(k);
    end
    alternating = (-1) .^ (0:count - 1)';
    slopes = slopes - alternating * sum(alternating .* slopes) / (count - 1);
endfunction

// [x, y, typ] = INTRP2BLK_f(job, block)
//
// Bilinear interpolation of z at (u1, u2), which goes on beyond the grid. z has a row for each y.
// Example:
// block = INTRP2BLK_f("define");
function [x, y, typ] = INTRP2BLK_f(job, varargin)
    fields = ["X coordinates", "increasing", "[0;1]"
              "Y coordinates", "increasing", "[0;1]"
              "Z values", "matrix", "[0,1;1,2]"];
    [block, xs, ys, zs] = block_dialog(job, varargin, "Bilinear interpolation", fields);
    sizes = _grid_sizes(xs, ys);
    block_check(size(zs) == sizes([2, 1]), 3, msprintf("must be %dx%d", sizes(2), sizes(1)));
    model = scicos_model(sim = list("intrp2", 1), in = [1; 1], out = 1, rpar = [xs; ys; zs(:)], ..
                         ipar = sizes, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("INTRP2BLK_f", job, block, model, ["2-D"; "table"]);
endfunction

function sizes = _grid_sizes(xs, ys)
    sizes = [size(xs, "*"), size(ys, "*")];
    block_check(sizes(1) >= 2, 1, "must have at least 2 points");
    block_check(sizes(2) >= 2, 2, "must have at least 2 points");
endfunction

// [x, y, typ] = LOOKUP2D(job, block)
//
// Looks (u1, u2) up in a table whose rows go with u1. The methods are: 1 bilinear and going on beyond the
// grid, 2 bilinear within the grid, 3 the nearest point, 4 the point below and 5 the point above.
// Example:
// block = LOOKUP2D("define");
function [x, y, typ] = LOOKUP2D(job, varargin)
    fields = ["Values of u1 for the rows", "increasing", "[1,2,3,4]"
              "Values of u2 for the columns", "increasing", "[1,2,3]"
              "Table", "matrix", "[4,5,6;16,19,20;10,18,23;6,3,-1]"
              "Method (1 to 5)", "1..5", "1"
              "Not used", "optional text", "n"];
    [block, xs, ys, zs, method, unused] = block_dialog(job, varargin, "Two-dimensional table", fields);
    sizes = _grid_sizes(xs, ys);
    block_check(size(zs) == sizes, 3, msprintf("must be %dx%d", sizes(1), sizes(2)));
    model = scicos_model(sim = list("lookup2d", 4), in = [1; 1], out = 1, rpar = [xs; ys; zs(:)], ..
                         ipar = [sizes, method], dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("LOOKUP2D", job, block, model, ["2-D"; "table"]);
endfunction

// [x, y, typ] = DLRADAPT_f(job, block)
//
// A discrete transfer function gain * Π(1 - zero / z) / Π(1 - pole / z) of the first input. Its zeros,
// poles and gain are interpolated in tables, at the value of the second input.
// Example:
// block = DLRADAPT_f("define");
function [x, y, typ] = DLRADAPT_f(job, varargin)
    fields = ["Mesh points of the second input", "increasing", "[0;1]"
              "Zeros, a row for each mesh point", "optional complex matrix", "[]"
              "Poles, a row for each mesh point", "complex matrix", "[0.2,0.2;0.3,0.3]+[0.8;0.7]*[%i,-%i]"
              "Gain at each mesh point", "vector", "[1;1]"
              "Past inputs, one for each zero", "optional vector", "[]"
              "Past outputs, one for each pole", "vector", "[0;0]"];
    [block, mesh_points, tops, bottoms, gains, inputs, outputs] = ..
        block_dialog(job, varargin, "Adaptive transfer function", fields);
    points = size(mesh_points, "*");
    degrees = [size(tops, 2); size(bottoms, 2)];
    block_check(isempty(tops) | size(tops, 1) == points, 2, "must have a row for each mesh point");
    block_check(size(bottoms, 1) == points, 3, "must have a row for each mesh point");
    block_check(degrees(1) <= degrees(2), 2, "must not outnumber the poles");
    block_check(degrees(2) <= 64, 3, "must have at most 64 columns");
    tables = [mesh_points; _real_parts(tops, 2); _real_parts(bottoms, 2); _field_column(gains, points, 4)];
    past = [_field_column(inputs, degrees(1), 5); _field_column(outputs, degrees(2), 6)];
    model = scicos_model(sim = "dlradp", in = [1; 1], out = 1, evtin = 1, dstate = past, rpar = tables, ..
                         ipar = [degrees; points], blocktype = "d", dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("DLRADAPT_f", job, block, model, ["N(z, p)"; "path M10 50 H90"; "D(z, p)"]);
endfunction
