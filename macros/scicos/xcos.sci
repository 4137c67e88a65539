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
    [scs_m, faults] = _scicos_evaluate_within(scs_m, variables);
    for fault = faults'
        warning(fault);
    end
    needcompile = 4;
    ok = isempty(faults);
endfunction

// [Info, ok] = xcos_simulate(scs_m [, needcompile])
//
// Simulates a diagram as scicos_simulate does. If the function pre_xcos_simulate(scs_m, needcompile) exists, it
// runs first, and can give %f to cancel; post_xcos_simulate(cpr, scs_m, needcompile) runs afterwards.
// Example:
// scs_m = scicos_diagram(props = scicos_params(tf = 1), objs = list(TIME_f("define")));
// xcos_simulate(scs_m, 4);
function [Info, ok] = xcos_simulate(scs_m, needcompile)
    if argn(2) < 2 then
        needcompile = 4;
    end
    _check_argument("xcos_simulate", 1, scs_m, "list");
    Info = list();
    ok = %f;
    if exists("pre_xcos_simulate") && ~pre_xcos_simulate(scs_m, needcompile) then
        return
    end
    %names_before = who("local");
    Info = scicos_simulate(scs_m, list());
    ok = %t;
    %results = setdiff(who("local"), [%names_before; "%names_before"]);
    if exists("post_xcos_simulate") then
        post_xcos_simulate(Info(2), scs_m, needcompile);
    end
    // The variables of TOWS_c blocks belong to the caller.
    if %results <> [] then
        %names = strcat(%results, ", ");
        execstr("[" + %names + "] = resume(" + %names + ")");
    end
endfunction
