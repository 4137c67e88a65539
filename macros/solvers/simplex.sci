// fminsearch: its options, and when its search stops. The search itself is built in.

// options = optimset()
// options = optimset("fminsearch")
// options = optimset([options,] name, value, ...)
//
// Options for fminsearch: Display, FunValCheck, MaxFunEvals, MaxIter, OutputFcn, PlotFcns, TolFun and TolX.
// Those that are [] keep their defaults, which optimset("fminsearch") gives.
// Example:
// options = optimset("TolX", 1e-8)
function options = optimset(varargin)
    options = struct("Display", [], "FunValCheck", [], "MaxFunEvals", [], "MaxIter", [], ..
                     "OutputFcn", [], "PlotFcns", [], "TolFun", [], "TolX", []);
    if isequal(varargin, list("fminsearch")) then
        limit = "200*numberofvariables";
        varargin = list("Display", "notify", "MaxFunEvals", limit, "MaxIter", limit, "TolFun", 1e-4, "TolX", 1e-4);
    elseif length(varargin) > 0 && isstruct(varargin(1)) then
        options = varargin(1);
        varargin(1) = null();
    end
    if modulo(length(varargin), 2) <> 0 then
        error("optimset: the arguments must come in pairs: a name, then its value.");
    end
    for position = 1:2:length(varargin)
        options(_option_name("optimset", options, varargin(position))) = varargin(position + 1);
    end
endfunction

// value = optimget(options, name)
// value = optimget(options, name, default)
//
// An option made by optimset, or the default where it is []. The start of a name is enough, in any case.
// Example:
// optimget(optimset("fminsearch"), "TolX")
function value = optimget(options, name, default)
    value = options(_option_name("optimget", options, name));
    if argn(2) > 2 && isequal(value, []) then
        value = default;
    end
endfunction

function name = _option_name(caller, options, given)
    if ~isstruct(options) | type(given) <> 10 | size(given, "*") <> 1 then
        error(caller + ": options are a struct from optimset, and a name is one string.");
    end
    names = fieldnames(options);
    name = names(part(convstr(names), 1:length(given)) == convstr(given));
    if size(name, "*") <> 1 then
        error(msprintf("%s: ""%s"" must name one of %s.", caller, given, strcat(names, ", ")));
    end
endfunction

function settings = _simplex_settings(options, variable_count)
    settings = optimset("fminsearch");
    for name = fieldnames(settings)'
        settings(name) = optimget(options, name, settings(name));
    end
    for name = ["MaxFunEvals", "MaxIter"]
        if type(settings(name)) == 10 then
            settings(name) = 200 * variable_count;
        end
    end
endfunction

// Calls the output and plot functions, and gives whether one of them asks to stop.
function stops = _tell_observers(point, progress, settings, state)
    stops = %f;
    values = struct("funccount", progress(5), "fval", progress(1), "iteration", progress(4), "procedure", "");
    for observer = lstcat(settings.OutputFcn)
        if ~isequal(observer, []) then
            stops = _call_outside(observer, point, values, state) | stops;
        end
    end
    for observer = lstcat(settings.PlotFcns)
        if ~isequal(observer, []) then
            _call_outside(observer, point, values, state);
        end
    end
endfunction

function verdict = _judge_simplex(point, progress, settings)
    if settings.Display == "iter" then
        mprintf("%9d %9d %16.8g\n", progress(4), progress(5), progress(1));
    end
    verdict = [];
    if _tell_observers(point, progress, settings, "iter") then
        verdict = list(-1, "An output function stopped the search.");
    elseif progress(2) < settings.TolX & progress(3) < settings.TolFun then
        verdict = list(1, "The simplex is within TolX and its costs within TolFun.");
    elseif progress(4) >= settings.MaxIter then
        verdict = list(-1, "The search reached MaxIter before a minimum.");
    elseif progress(5) >= settings.MaxFunEvals then
        verdict = list(0, "The search reached MaxFunEvals before a minimum.");
    end
endfunction

// [x, lowest, ending, report] = fminsearch(f, x0)
// [x, lowest, ending, report] = fminsearch(f, x0, options)
//
// A local minimum of f near x0, by the Nelder-Mead method, which needs no gradient. The options come from optimset.
// ending is 1 on success, 0 after too many calls, and -1 after too many iterations.
// Example:
// function f = valley(x)
//     f = abs(x(1) - 1) + (x(2) - 2) ^ 2;
// endfunction
// fminsearch(valley, [0, 0])
function [best, lowest, ending, report] = fminsearch(f, start, options)
    cost = list(_values_at, _as_external("fminsearch", 1, f), size(start));
    _check_argument("fminsearch", 2, start, "real");
    if argn(2) < 3 then
        options = optimset();
    end
    settings = _simplex_settings(options, length(start));
    steps = 0.05 * start + 0.0075 * (start == 0);
    if ~isequal(settings.OutputFcn, []) | ~isequal(settings.PlotFcns, []) then
        _tell_observers(start, [_values_at(start, cost(2:3)), 0, 0, 0, 1], settings, "init");
    end
    [best, progress, verdict] = _simplex_search(cost, start, steps, list(_judge_simplex, settings));
    _tell_observers(best, progress, settings, "done");
    lowest = progress(1);
    [ending, message] = verdict(:);
    report = struct("algorithm", "Nelder-Mead simplex direct search", "funcCount", progress(5), ..
                    "iterations", progress(4), "message", message);
    if or(settings.Display == ["iter", "final"]) | (settings.Display == "notify" & ending <> 1) then
        mprintf("fminsearch: %s\n", message);
    end
endfunction
