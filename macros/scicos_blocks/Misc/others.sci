// [x, y, typ] = MEMORY_f(job, block)
//
// Takes its input at the end of each event, and holds it. So the blocks that compute their outputs at that
// event still see the value of the event before.
// Example:
// block = MEMORY_f("define");
function [x, y, typ] = MEMORY_f(job, varargin)
    fields = ["Initial output", "vector", "0"
              "Event input (0 no, 1 yes)", "flag", "1"];
    [block, start, has_port] = block_dialog(job, varargin, "Memory", fields);
    width = size(start, "*");
    model = scicos_model(sim = "memo", in = width, out = width, evtin = ones(has_port, 1), dstate = 0, ..
                         rpar = start, blocktype = "m");
    [x, y, typ] = block_answer("MEMORY_f", job, block, model, "Memory");
endfunction

// [x, y, typ] = BOUNCE(job, block)
//
// Balls that fall in a box, and bounce elastically off its walls and off each other. The outputs are their x
// and their y.
// Example:
// block = BOUNCE("define");
function [x, y, typ] = BOUNCE(job, varargin)
    fields = ["Masses", "positive vector", "[1;1]"
              "Radii", "positive vector", "[1;1]"
              "Walls [left, right, bottom, top]", "vector", "[0;5;0;5]"
              "Initial x", "vector", "[2;2.5]"
              "Initial dx/dt", "vector", "[0;0]"
              "Initial y", "vector", "[3;5]"
              "Initial dy/dt", "vector", "[0;0]"
              "Gravity", "scalar", "9.81"
              "Drag along x, per unit of speed", "scalar", "0"];
    [block, masses, radii, walls, xs, x_speeds, ys, y_speeds, gravity, drag] = ..
        block_dialog(job, varargin, "Bouncing balls", fields);
    count = size(masses, "*");
    block_check(count <= 200, 1, "must have at most 200 balls");
    block_check(size(walls, "*") == 4, 3, "must have four elements");
    state = [_field_column(xs, count, 4), _field_column(x_speeds, count, 5), ..
             _field_column(ys, count, 6), _field_column(y_speeds, count, 7)]';
    [seconds, firsts] = find(tril(ones(count, count), -1));
    model = scicos_model(sim = list("bounce_ball", 4), out = [count; count], state = state(:), ..
                         rpar = [masses; _field_column(radii, count, 2); walls; gravity; drag], ..
                         ipar = [firsts; seconds], nzcross = count * (count - 1) / 2 + 4 * count, ..
                         dep_ut = [%f, %t]);
    [x, y, typ] = block_answer("BOUNCE", job, block, model, ["Bouncing"; "balls"]);
endfunction

// [x, y, typ] = DEBUG(job, block)
//
// While scicos_debug is 2 or more, runs its code before and after each call of every other block. The code
// sees the variables block and flag, and the functions curblock and scicos_time.
// Example:
// block = DEBUG("define");
function [x, y, typ] = DEBUG(job, varargin)
    [x, y, typ] = _debug_block("DEBUG", job, varargin);
endfunction

// [x, y, typ] = DEBUG_SCICOS(job, block)
//
// Another name of DEBUG.
// Example:
// block = DEBUG_SCICOS("define");
function [x, y, typ] = DEBUG_SCICOS(job, varargin)
    [x, y, typ] = _debug_block("DEBUG_SCICOS", job, varargin);
endfunction

// As in Xcos, the code is the second item of a list in graphics.exprs. It may also be given as plain lines.
function [x, y, typ] = _debug_block(name, job, arguments)
    code = "mprintf(""t = %g: block %d, flag %d\n"", scicos_time(), curblock(), flag);";
    if _is_setting(job, arguments) then
        code = scicos_modernize(arguments(1)).graphics.exprs;
        if type(code) == 15 & length(code) > 0 then
            code = code($);
        end
        if type(code) <> 10 then
            error("its code must be lines of text.");
        end
    end
    deff("debug_code(block, flag)", code);
    model = scicos_model(sim = list(debug_code, 99), blocktype = "d");
    [x, y, typ] = block_answer(name, job, arguments, model, "Debug");
    if job == "define" then
        x.graphics.exprs = list("", code);
    end
endfunction
