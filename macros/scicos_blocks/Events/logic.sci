// [x, y, typ] = IFTHEL_f(job, block)
//
// Passes each activation on, synchronously: to the first output when the input is positive, else to the
// second. With no event input it inherits the activation of the regular input, even a continuous one.
// Example:
// block = IFTHEL_f("define");
function [x, y, typ] = IFTHEL_f(job, varargin)
    fields = ["Event input (0 no, 1 yes)", "flag", "1"
              _crossing_field("1")];
    [block, has_port, locates] = block_dialog(job, varargin, "If then else", fields);
    model = scicos_model(sim = list("ifthel", -1), in = 1, intyp = -1, evtin = ones(has_port, 1), ..
                         evtout = [1; 1], blocktype = "l", nzcross = locates, nmode = locates, ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("IFTHEL_f", job, block, model, ["if in > 0"; "then   else"]);
endfunction

// [x, y, typ] = ESELECT_f(job, block)
//
// Passes each activation on, synchronously, to the output that the whole part of the input numbers. A number
// out of range gives the first or the last output.
// Example:
// block = ESELECT_f("define");
function [x, y, typ] = ESELECT_f(job, varargin)
    fields = ["Number of event outputs", "count", "2"
              "Event input (0 no, 1 yes)", "flag", "1"
              _crossing_field("0")];
    [block, count, has_port, locates] = block_dialog(job, varargin, "Event selector", fields);
    surfaces = locates * (count - 1);
    model = scicos_model(sim = list("eselect", -2), in = 1, intyp = -1, evtin = ones(has_port, 1), ..
                         evtout = ones(count, 1), blocktype = "l", nzcross = surfaces, ..
                         nmode = min(surfaces, 1), dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("ESELECT_f", job, block, model, ["Event"; "select"]);
endfunction

// [x, y, typ] = CLKSPLIT_f(job, block)
//
// The point where an event link forks.
// Example:
// block = CLKSPLIT_f("define");
function [x, y, typ] = CLKSPLIT_f(job, varargin)
    model = scicos_model(sim = "split", evtin = 1, ..
                         evtout = ones(_branch_count(job, varargin, "peout", 2), 1), blocktype = "d");
    [x, y, typ] = block_answer("CLKSPLIT_f", job, varargin, model, "outline dot");
endfunction

// [x, y, typ] = CLKSOMV_f(job, block)
//
// Merges up to three event links into one, synchronously. An input may stay unconnected.
// Example:
// block = CLKSOMV_f("define");
function [x, y, typ] = CLKSOMV_f(job, varargin)
    [x, y, typ] = _event_sum("CLKSOMV_f", job, varargin);
endfunction

// [x, y, typ] = CLKSOM_f(job, block)
//
// Merges up to three event links: an older name of CLKSOMV_f.
// Example:
// block = CLKSOM_f("define");
function [x, y, typ] = CLKSOM_f(job, varargin)
    [x, y, typ] = _event_sum("CLKSOM_f", job, varargin);
endfunction

function [x, y, typ] = _event_sum(name, job, arguments)
    model = scicos_model(sim = "sum", evtin = [1; 1; 1], evtout = 1, blocktype = "d");
    [x, y, typ] = block_answer(name, job, arguments, model, ["outline circle"; "+"]);
endfunction

// [x, y, typ] = ANDLOG_f(job, block)
//
// At each event, 1 if it came synchronously on both event inputs, else -1.
// Example:
// block = ANDLOG_f("define");
function [x, y, typ] = ANDLOG_f(job, varargin)
    model = scicos_model(sim = "andlog", out = 1, evtin = [1; 1], blocktype = "d");
    [x, y, typ] = block_answer("ANDLOG_f", job, varargin, model, "AND");
endfunction

// [x, y, typ] = ANDBLK(job, block)
//
// Passes on the events that come synchronously on both its inputs.
// Example:
// block = ANDBLK("define");
function [x, y, typ] = ANDBLK(job, varargin)
    parts = list("ANDLOG_f", ["CLKIN_f", "1"], "CLKOUT_f", ["CLKIN_f", "2"], "IFTHEL_f", "CLKSPLIT_f");
    events = [2, 1, 1, 1; 4, 1, 6, 1; 5, 1, 3, 1; 6, 1, 1, 2; 6, 2, 5, 1];
    model = scicos_model(evtin = [1; 1], evtout = 1, rpar = _inner_diagram(parts, [1, 1, 5, 1], events));
    [x, y, typ] = _compound_answer("ANDBLK", job, varargin, model, "AND");
endfunction

// [x, y, typ] = Extract_Activation(job, block)
//
// Fires whenever its input is computed.
// Example:
// block = Extract_Activation("define");
function [x, y, typ] = Extract_Activation(job, varargin)
    parts = list(["IFTHEL_f", "0", "0"], "CLKSOMV_f", "IN_f", "CLKOUTV_f");
    inner = _inner_diagram(parts, [3, 1, 1, 1], [1, 1, 2, 1; 1, 2, 2, 2; 2, 1, 4, 1]);
    model = scicos_model(in = 1, evtout = 1, rpar = inner);
    [x, y, typ] = _compound_answer("Extract_Activation", job, varargin, model, ["Extract"; "activation"]);
endfunction

// [x, y, typ] = EDGETRIGGER(job, block)
//
// The core of EDGE_TRIGGER: 1 when a sampled input has just reached or crossed zero in the chosen direction,
// else 0.
// Example:
// block = EDGETRIGGER("define");
function [x, y, typ] = EDGETRIGGER(job, varargin)
    fields = ["Edge (1 rising, -1 falling, 0 both)", "scalar", "1"];
    [block, edge] = block_dialog(job, varargin, "Edge detector", fields);
    model = scicos_model(sim = list("edgetrig", 4), in = 1, out = 1, dstate = 0, ipar = sign(edge), ..
                         nzcross = 1, dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("EDGETRIGGER", job, block, model, "Edge");
endfunction

// [x, y, typ] = EDGE_TRIGGER(job, block)
//
// Fires, synchronously, when a sampled input reaches, leaves or crosses zero in the chosen direction.
// Example:
// block = EDGE_TRIGGER("define");
function [x, y, typ] = EDGE_TRIGGER(job, varargin)
    arguments = _compound_arguments(varargin, "EDGETRIGGER", 1);
    fields = ["Edge (1 rising, -1 falling, 0 both)", "scalar", "0"];
    [block, edge] = block_dialog(job, arguments, "Edge trigger", fields);
    parts = list(["EDGETRIGGER"; _inner_expressions(job, block, fields)], ["IFTHEL_f", "0", "0"], "IN_f", ..
                 "CLKOUTV_f");
    model = scicos_model(in = 1, evtout = 1, ..
                         rpar = _inner_diagram(parts, [3, 1, 1, 1; 1, 1, 2, 1], [2, 1, 4, 1]));
    [x, y, typ] = _compound_answer("EDGE_TRIGGER", job, block, model, ["Edge"; "trigger"]);
endfunction
