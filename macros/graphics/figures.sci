// Opening, emptying and closing figures.

// The figures that `which` names by handles or by numbers. Numbers of no open figure are left out.
function figures = _figures_of(name, which)
    if type(which) == 9 then
        figures = which;
        return
    end
    _check_argument(name, 1, which, "real");
    figures = [];
    numbers = intersect(which(:)', winsid());
    if ~isempty(numbers) then
        current = gce();
        for number = numbers
            figures = [figures; scf(number)];
        end
        set("current_entity", current);
    end
endfunction

// figure = figure()
// figure = figure(number)
// figure = figure(..., property, value, ...)
//
// Opens a figure or makes it current, as scf does, and sets its properties.
// Example:
// figure(2, "figure_name", "Step response");
function handle = figure(varargin)
    if modulo(size(varargin), 2) == 1 then
        handle = scf(varargin(1));
        varargin(1) = null();
    else
        handle = scf();
    end
    for k = 1:2:size(varargin)
        _check_argument("figure", k, varargin(k), "string scalar");
        [property, value] = (convstr(varargin(k)), varargin(k + 1));
        select property
        case "backgroundcolor" then
            handle.background = _color_index("figure", value);
        case "name" then
            handle.figure_name = value;
        case "position" then
            handle.axes_size = value(3:4);
        else
            set(handle, property, value);
        end
    end
endfunction

// clf()
// clf(figures)
// clf(..., "reset")
//
// Empties the current figure, or those given by handle or number. "reset" also restores their properties.
// Example:
// plot(1:3);
// clf();
function clf(varargin)
    resets = %f;
    if size(varargin) > 0 && type(varargin($)) == 10 then
        resets = varargin($) == "reset";
        varargin($) = null();
    end
    if size(varargin) == 0 then
        figures = gcf();
    elseif type(varargin(1)) == 1 && size(varargin(1), "*") == 1 then
        figures = scf(varargin(1));
    else
        figures = _figures_of("clf", varargin(1));
    end
    for k = 1:size(figures, "*")
        if figures(k).type <> "Figure" then
            error("clf: argument 1 must be a figure.");
        end
        delete(figures(k).children);
        if resets then
            _reset_entity(figures(k));
        end
    end
endfunction

// xbasc([numbers])
//
// The older name of clf.
// Example:
// xbasc();
function xbasc(varargin)
    clf(varargin(:));
endfunction

// cla([axes])
//
// Empties axes.
// Example:
// plot(1:3);
// cla();
function cla(varargin)
    [axes, varargin] = _target_axes(varargin);
    delete(axes.children);
    bounds = axes.axes_bounds;
    _reset_entity(axes);
    axes.axes_bounds = bounds;
endfunction

// close()
// close(figures)
// close("all")
//
// Closes the current figure, or those given by handle or number.
// Example:
// scf(1);
// close(1);
function close(which)
    if argn(2) == 0 then
        if ~isempty(winsid()) then
            delete(gcf());
        end
    elseif isequal(which, "all") then
        close(winsid());
    else
        delete(_figures_of("close", which));
    end
endfunction

// xdel([numbers])
//
// The older name of close.
// Example:
// xdel(winsid());
function xdel(varargin)
    close(varargin(:));
endfunction

// xname(name)
//
// Names the current figure.
// Example:
// xname("Step response");
function xname(name)
    gcf().figure_name = name;
endfunction

// drawlater()
//
// Keeps the browser from showing changes to the current figure until drawnow.
// Example:
// drawlater();
function drawlater()
    gcf().immediate_drawing = "off";
endfunction

// drawnow()
//
// Ends drawlater.
// Example:
// drawnow();
function drawnow()
    gcf().immediate_drawing = "on";
endfunction

// show_window([figure])
//
// Makes a figure current and visible.
// Example:
// show_window();
function show_window(which)
    if argn(2) > 0 then
        scf(which);
    end
    gcf().visible = "on";
endfunction

// sda()
//
// Restores the properties that new axes start with.
// Example:
// sda();
function sda()
    _reset_entity(gda());
endfunction

// sdf()
//
// Restores the properties that new figures start with.
// Example:
// sdf();
function sdf()
    _reset_entity(gdf());
endfunction
