// The frame around a plot: taking the axes, and the options that plot2d and its kin share.

// Called before a function that draws a whole plot.
function [axes, is_first] = _start_plot()
    axes = gca();
    if axes.auto_clear == "on" then
        cla();
        axes.auto_clear = "on";
    end
    is_first = _claim_axes();
    if is_first then
        axes.axes_visible = "on";
    end
endfunction

function _set_logarithmic(name, flags)
    if isempty(flags) then
        return
    end
    if type(flags) <> 10 || size(flags, "*") <> 1 || isempty(regexp(flags, "/^[nl]{2,3}$/")) then
        error(name + ": logflag must be ""nn"", ""nl"", ""ln"" or ""ll"".");
    end
    gca().log_flags = part(flags + "n", 1:3);
endfunction

function names = _frame_options()
    names = ["style" "strf" "leg" "rect" "nax" "logflag" "frameflag" "axesflag"];
endfunction

// Settles frameflag and axesflag, and notes the bounds as they are before drawing.
function frame = _start_frame(name, frame)
    flags = [8 - ~isempty(frame.rect), 9];
    if ~isempty(frame.strf) then
        if type(frame.strf) <> 10 || size(frame.strf, "*") <> 1 || isempty(regexp(frame.strf, "/^\d{3}$/")) then
            error(name + ": strf must be three digits, such as ""081"".");
        end
        flags = ascii(part(frame.strf, 2:3)) - ascii("0");
        if part(frame.strf, 1) == "0" then
            frame.leg = [];
        end
    end
    if isempty(frame.frameflag) then
        frame.frameflag = flags(1);
    end
    if isempty(frame.axesflag) then
        frame.axesflag = flags(2);
    end
    if ~isempty(frame.rect) then
        frame.rect = _rect_bounds(name, frame.rect);
    end
    for flag = list(frame.frameflag, frame.axesflag)
        if type(flag) <> 1 || size(flag, "*") <> 1 || ~or(flag == 0:9) then
            error(name + ": frameflag and axesflag must be from 0 to 9.");
        end
    end
    [axes, frame.is_first] = _start_plot();
    frame.old_bounds = axes.data_bounds(:, 1:2);
    _set_logarithmic(name, frame.logflag);
endfunction

function _apply_frameflag(axes, frame, drawn)
    flag = frame.frameflag;
    if flag == 0 && (~frame.is_first || or(frame.old_bounds <> [0 0; 1 1])) then
        axes.data_bounds = frame.old_bounds;
    elseif or(flag == [1 3 5 7]) && ~isempty(frame.rect) then
        bounds = frame.rect;
        if flag == 7 && ~frame.is_first then
            bounds = [min([bounds; frame.old_bounds], "r"); max([bounds; frame.old_bounds], "r")];
        end
        axes.data_bounds = bounds;
    elseif or(flag == [2 4 6]) && ~or(isinf(_data_extent(drawn)(:, 1:2))) then
        axes.data_bounds = _data_extent(drawn)(:, 1:2);
    end
    if or(flag == 1:4) then
        axes.tight_limits = "on";
    end
    if or(flag == 3:4) then
        axes.isoview = "on";
    end
endfunction

function _apply_axesflag(axes, flag, is_first)
    if flag == 0 && ~is_first then
        return
    end
    axes.axes_visible = ~or(flag == [0 2]);
    if flag <> 9 then
        axes.box = or(flag == [1 2 5]);
    end
    if flag == 3 then
        axes.y_location = "right";
    elseif or(flag == [4 5]) then
        set(axes, "x_location", "middle", "y_location", "middle");
    end
endfunction

// nax is [minor major] counts of ticks for x, then for y.
function _apply_tick_counts(name, axes, nax)
    counts = _four_numbers(name, "nax", nax)([2 4]);
    for k = find(counts >= 2 & counts <= 100)
        places = linspace(axes.data_bounds(1, k), axes.data_bounds(2, k), floor(counts(k)))';
        _set_ticks(axes, k, places, "%.4g");
    end
endfunction

// Groups what was drawn, and applies the options to the axes.
function _end_frame(name, frame, parts)
    axes = gca();
    if ~isempty(frame.leg) && ~isequal(frame.leg, " ") then
        _check_argument(name, 5, frame.leg, "string");
        _add_legend(parts, strsplit(strcat(frame.leg, "@"), "@"), "lower_caption", %f);
    end
    if size(parts, "*") <> 1 || parts.type == "Polyline" then
        parts = glue(parts);
    end
    _apply_frameflag(axes, frame, parts);
    _apply_axesflag(axes, frame.axesflag, frame.is_first);
    if ~isempty(frame.nax) then
        _apply_tick_counts(name, axes, frame.nax);
    end
    set("current_entity", parts);
endfunction
