// What scripts written for Xcos and ScicosLab call around a diagram.

// loadXcosLibs()
//
// Does nothing: the blocks are always there. Scripts written for Xcos start with it.
// Example:
// loadXcosLibs()
function loadXcosLibs()
endfunction

// loadScicos()
//
// Does nothing: the simulator is always there. Scripts written for Xcos start with it.
// Example:
// loadScicos()
function loadScicos()
endfunction

// version = get_scicos_version()
//
// The generation of Scicos whose data structures Scilet shares.
// Example:
// get_scicos_version()
function version = get_scicos_version()
    version = "scicos4.4";
endfunction

// [scs_m, cpr, needcompile, ok] = do_eval(scs_m, cpr [, variables])
//
// scicos_evaluate under its name in Xcos. The struct `variables` lies around the diagram's context. Faults are
// shown as warnings, and make ok false.
// Example:
// [scs_m, cpr, needcompile, ok] = do_eval(scicos_diagram(), list(), struct("k", 2));
function [scs_m, cpr, needcompile, ok] = do_eval(scs_m, cpr, variables)
    if argn(2) < 2 then
        cpr = list();
    end
    if argn(2) < 3 then
        variables = struct();
    end
    _check_argument("do_eval", 1, scs_m, "list");
    if ~isstruct(variables) && ~isequal(variables, []) then
        error("do_eval: argument 3 must be a struct.");
    end
    [scs_m, faults] = _call_outside(_call_among, variables, scicos_evaluate, scs_m);
    for fault = faults'
        warning(fault);
    end
    needcompile = 4;
    ok = isempty(faults);
endfunction

// cpr = xcos_compile(scs_m)
//
// Evaluates and compiles a diagram, as scicos_evaluate and scicos_compile do.
// Example:
// xcos_compile(scicos_diagram(objs = list(TIME_f("define")))).sim.nblk
function cpr = xcos_compile(scs_m)
    _check_argument("xcos_compile", 1, scs_m, "list");
    cpr = scicos_compile(_call_outside(scicos_evaluate, scs_m));
endfunction
