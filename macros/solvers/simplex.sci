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
function _stops = _tell_observers(_point, _progress, _settings, _state)
    _stops = %f;
    _values = struct("funccount", _progress(5), "fval", _progress(1), "iteration", _progress(4), "procedure", "");
    for _observer = lstcat(_settings.OutputFcn)
        if ~isequal(_observer, []) then
            _stops = _observer(_point, _values, _state) | _stops;
        end
    end
    for _observer = lstcat(_settings.PlotFcns)
        if ~isequal(_observer, []) then
            _observer(_point, _values, _state);
        end
    end
endfunction

function _verdict = _judge_simplex(_point, _progress, _settings)
    if _settings.Display == "iter" then
        mprintf("%9d %9d %16.8g\n", _progress(4), _progress(5), _progress(1));
    end
    _verdict = [];
    if _tell_observers(_point, _progress, _settings, "iter") then
        _verdict = list(-1, "An output function stopped the search.");
    elseif _progress(2) < _settings.TolX & _progress(3) < _settings.TolFun then
        _verdict = list(1, "The simplex is within TolX and its costs within TolFun.");
    elseif _progress(4) >= _settings.MaxIter then
        _verdict = list(-1, "The search reached MaxIter before a minimum.");
    elseif _progress(5) >= _settings.MaxFunEvals then
        _verdict = list(0, "The search reached MaxFunEvals before a minimum.");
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
function [_best, _lowest, _ending, _report] = fminsearch(_function, _start, _options)
    _cost = _as_external("fminsearch", 1, _function);
    _check_argument("fminsearch", 2, _start, "real");
    if argn(2) < 3 then
        _options = optimset();
    end
    _settings = _simplex_settings(_options, length(_start));
    _steps = 0.05 * _start + 0.0075 * (_start == 0);
    if ~isequal(_settings.OutputFcn, []) | ~isequal(_settings.PlotFcns, []) then
        _tell_observers(_start, [_values_at(_start, _cost, size(_start)), 0, 0, 0, 1], _settings, "init");
    end
    [_best, _progress, _verdict] = _simplex_search(_cost, _start, _steps, list(_judge_simplex, _settings));
    _tell_observers(_best, _progress, _settings, "done");
    _lowest = _progress(1);
    [_ending, _message] = _verdict(:);
    _report = struct("algorithm", "Nelder-Mead simplex direct search", "funcCount", _progress(5), ..
                     "iterations", _progress(4), "message", _message);
    if or(_settings.Display == ["iter", "final"]) | (_settings.Display == "notify" & _ending <> 1) then
        mprintf("fminsearch: %s\n", _message);
    end
endfunction
