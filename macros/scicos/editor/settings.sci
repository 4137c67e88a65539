// The context of a level, and the setup of the simulation.

function [level, result] = _edit_read_settings(level, request)
    tolerances = scicos_params().tol;
    tolerances(1:size(level.props.tol, "*")) = level.props.tol(:)';
    result = struct("context", _text_of(level.props.context), "finalTime", level.props.tf);
    result.tolerances = tolerances;
endfunction

function [level, result] = _edit_context(level, request)
    result = [];
    level.props.context = _lines_of(request.text);
endfunction

function [level, result] = _edit_setup(level, request)
    result = [];
    if ~(request.finalTime >= 0) then
        error("The final time must not be negative.");
    end
    level.props.tf = request.finalTime;
    if isfield(request, "tolerances") then
        level.props.tol = request.tolerances;
    end
endfunction
