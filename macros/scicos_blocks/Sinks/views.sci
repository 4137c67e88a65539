// [x, y, typ] = CMATVIEW(job, block)
//
// Shows a matrix as a grid of colours, at each event. The colour map spans the two levels.
// Example:
// block = CMATVIEW("define");
function [x, y, typ] = CMATVIEW(job, varargin)
    fields = ["Colour map", "text", "jetcolormap(25)"
              "Lowest level", "scalar", "0"
              "Highest level", "scalar", "100"];
    [block, colours, low, high] = block_dialog(job, varargin, "Matrix view", fields);
    block_check(high > low, 3, "must exceed the lowest level");
    model = scicos_model(sim = list("cmatview", 4), in = -1, in2 = -2, evtin = 1, rpar = [low; high], ..
                         ipar = [floor(low); ceil(high); 0], dep_ut = [%t, %f]);
    icon = "path M15 15 H85 V85 H15 Z M38 15 V85 M62 15 V85 M15 38 H85 M15 62 H85";
    [x, y, typ] = block_answer("CMATVIEW", job, block, model, icon);
endfunction

// [x, y, typ] = CMAT3D(job, block)
//
// Shows a matrix as the heights of a surface, at each event.
// Example:
// block = CMAT3D("define");
function [x, y, typ] = CMAT3D(job, varargin)
    fields = ["Grid along x (-1 for automatic)", "vector", "-1"
              "Grid along y (-1 for automatic)", "vector", "-1"
              "Colour map", "text", "jetcolormap(25)"
              "Lowest z", "scalar", "0"
              "Highest z", "scalar", "100"];
    [block, xs, ys, colours, low, high] = block_dialog(job, varargin, "Matrix surface", fields);
    block_check(high > low, 5, "must exceed the lowest z");
    model = scicos_model(sim = list("cmat3d", 4), in = -1, in2 = -2, evtin = 1, rpar = [xs; ys], ..
                         ipar = [floor(low); ceil(high); 0; size(xs, "*"); size(ys, "*")], ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("CMAT3D", job, block, model, ..
                               "path M10 70 Q35 10 60 45 L90 30 M10 70 L45 88 Q65 40 90 30");
endfunction

// [x, y, typ] = BOUNCEXY(job, block)
//
// Shows the balls of BOUNCE, whose x and y are its two inputs, at each event.
// Example:
// block = BOUNCEXY("define");
function [x, y, typ] = BOUNCEXY(job, varargin)
    fields = ["Colours", "vector", "[1;2]"
              "Radii", "positive vector", "[1;1]"
              "Window number (-1 for automatic)", "scalar", "-1"
              "Animation mode (0, 1)", "flag", "1"
              "Lowest x", "scalar", "-5"
              "Highest x", "scalar", "5"
              "Lowest y", "scalar", "0"
              "Highest y", "scalar", "15"];
    [block, colours, radii, window_number, animation, left, right, low, high] = ..
        block_dialog(job, varargin, "Balls", fields);
    block_check(right > left, 6, "must exceed the lowest x");
    block_check(high > low, 8, "must exceed the lowest y");
    diameters = 2 * _field_column(radii, size(colours, "*"), 2)';
    arcs = [zeros(2, size(colours, "*")); diameters; diameters; zeros(diameters); 360 * 64 * ones(diameters)];
    model = scicos_model(sim = list("bouncexy", 4), in = [-1; -1], evtin = 1, dstate = arcs, ..
                         rpar = [left; right; low; high], ipar = [window_number; animation; colours], ..
                         blocktype = "d");
    icon = "path M10 10 V90 H90 V10 M35 55 A10 10 0 1 0 35.1 55 M65 25 A10 10 0 1 0 65.1 25";
    [x, y, typ] = block_answer("BOUNCEXY", job, block, model, icon);
endfunction

// [x, y, typ] = BARXY(job, block)
//
// Shows the points whose x and y are its two inputs, at each event, in an animated XY scope.
// Example:
// block = BARXY("define");
function [x, y, typ] = BARXY(job, varargin)
    fields = ["Lowest x", "scalar", "-15"
              "Highest x", "scalar", "15"
              "Lowest y", "scalar", "-15"
              "Highest y", "scalar", "15"
              "Thickness", "scalar", "1"];
    [block, left, right, low, high, thickness] = block_dialog(job, varargin, "Bars", fields);
    model = scicos_model(sim = list("canimxy", 4), in = [-1; -1], evtin = 1, ..
                         rpar = [left; right; low; high], ..
                         ipar = [-1; 1; 1; -9; thickness; 0; -ones(4, 1); 1], blocktype = "d");
    [x, y, typ] = block_answer("BARXY", job, block, model, "path M15 80 L45 35 L85 55");
endfunction

// [x, y, typ] = PENDULUM_ANIM(job, block)
//
// Shows the position of a cart and the angle of its pendulum, at each event, as two curves against time.
// Example:
// block = PENDULUM_ANIM("define");
function [x, y, typ] = PENDULUM_ANIM(job, varargin)
    [x, y, typ] = _cart_view("PENDULUM_ANIM", job, varargin, "-5", "5");
endfunction

// [x, y, typ] = BPLATFORM(job, block)
//
// Shows the position of a platform and the angle of its ball, at each event, as two curves against time.
// Example:
// block = BPLATFORM("define");
function [x, y, typ] = BPLATFORM(job, varargin)
    [x, y, typ] = _cart_view("BPLATFORM", job, varargin, "0", "15");
endfunction

function [x, y, typ] = _cart_view(name, job, arguments, default_low, default_high)
    fields = ["Length of the pendulum", "positive", "2"
              "Size of the cart", "positive", "2"
              "Slope", "scalar", "0"
              "Lowest x", "scalar", "-5"
              "Highest x", "scalar", "5"
              "Lowest y", "scalar", default_low
              "Highest y", "scalar", default_high];
    [block, arm, cart, slope, left, right, low, high] = ..
        block_dialog(job, arguments, "Cart and pendulum", fields);
    model = scicos_model(sim = list("cmscope", 4), in = [1; 1], evtin = 1, ..
                         rpar = [0; 30; 30; left; right; -%pi; %pi], ..
                         ipar = [-1; 2; 20; -ones(4, 1); 1; 1; 1; 3], blocktype = "d");
    [x, y, typ] = block_answer(name, job, block, model, ..
                               "path M10 85 H90 M30 65 H70 V85 H30 Z M50 65 L68 18");
endfunction
