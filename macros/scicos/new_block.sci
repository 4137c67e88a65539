// path = scicos_newblock(scs_m, name)
// path = scicos_newblock(scs_m, name, folder)
//
// Saves a super block, or the diagram inside one, as a new block: it writes an interfacing function of this
// name to <name>.sci. Once that file is run with exec, name("define") gives the block. Its parameters stay
// symbolic, and are evaluated in the diagram where it is used.
// Example:
// inside = scicos_diagram(objs = list(IN_f("define"), OUT_f("define"), scicos_link(from = [1 1 0], to = [2 1 1])));
// exec(scicos_newblock(inside, "WIRE"), -1);
// WIRE("define").model.sim
function path = scicos_newblock(scs_m, name, folder)
    if argn(2) < 2 then
        error("scicos_newblock: a super block and a name are needed.");
    end
    _check_argument("scicos_newblock", 2, name, "string scalar");
    if argn(2) < 3 then
        folder = ".";
    end
    if ~_is_name(name) then
        error("scicos_newblock: """ + name + """ cannot be the name of a function.");
    end
    scs_m = scicos_modernize(scs_m);
    if typeof(scs_m) == "Block" then
        scs_m = scs_m.model.rpar;
    end
    if typeof(scs_m) <> "diagram" then
        error("scicos_newblock: argument 1 must be a super block or a diagram.");
    end
    path = fullfile(folder, name + ".sci");
    mputl(["function [x, y, typ] = " + name + "(job, varargin)"
           "    if job == ""define"" then"
           "        inside = " + sci2exp(scs_m, 0) + ";"
           "    else"
           "        inside = varargin(1).model.rpar;"
           "    end"
           "    model = scicos_super_model(inside);"
           "    [x, y, typ] = block_answer(""" + name + """, job, varargin, model, """ + name + """);"
           "endfunction"], path);
endfunction

// model = scicos_super_model(scs_m)
//
// The model of a compiled super block ("csuper") that holds this diagram, with a port for each port block.
// Example:
// scicos_super_model(scicos_diagram(objs = list(IN_f("define"), OUT_f("define")))).in
function model = scicos_super_model(scs_m)
    scs_m = scicos_modernize(scs_m);
    model = scicos_model(sim = "csuper", rpar = scs_m, blocktype = "h");
    ports = _port_blocks(scs_m);
    [model.in, model.out] = (-ones(ports.in), -ones(ports.out));
    [model.evtin, model.evtout] = (ones(ports.evtin), ones(ports.evtout));
endfunction

// The object numbers of a diagram's port blocks, as a column for each role.
function ports = _port_blocks(scs_m)
    ports = struct("in", [], "out", [], "evtin", [], "evtout", []);
    for k = 1:length(scs_m.objs)
        if typeof(scs_m.objs(k)) == "Block" && _port_role(scs_m.objs(k)) <> "" then
            ports(_port_role(scs_m.objs(k)))($ + 1) = k;
        end
    end
endfunction

// The field of a super block's model that this block gives a port to, or "".
function role = _port_role(block)
    role = "";
    if isequal(block.model.sim(1), "input") then
        role = "in";
    elseif isequal(block.model.sim(1), "output") then
        role = "out";
    end
    if role <> "" & ~isempty([block.model.evtin; block.model.evtout]) then
        role = "evt" + role;
    end
endfunction
