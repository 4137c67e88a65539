// [x, y, typ] = Counter(job, block)
//
// Counts events from the minimum up to the maximum, or down from the maximum, and starts again.
// Example:
// block = Counter("define");
function [x, y, typ] = Counter(job, varargin)
    fields = ["Minimum", "integer", "0"
              "Maximum", "integer", "2"
              "Direction (1 up, 2 down)", "1..2", "1"];
    [block, lowest, highest, direction] = block_dialog(job, varargin, "Counter", fields);
    block_check(highest >= lowest, 2, "must not be below the minimum");
    model = scicos_model(sim = list("counter", 4), out = 1, evtin = 1, dstate = 0, ..
                         ipar = [direction; highest; lowest]);
    [x, y, typ] = block_answer("Counter", job, block, model, ["Counter"; "{1} to {2}"]);
endfunction

// [x, y, typ] = Modulo_Count(job, block)
//
// Counts events modulo a base. The first event gives the initial state.
// Example:
// block = Modulo_Count("define");
function [x, y, typ] = Modulo_Count(job, varargin)
    fields = ["Initial state", "nonnegative integer", "0"
              "Base", "positive integer", "3"];
    [block, start, base] = block_dialog(job, varargin, "Modulo counter", fields);
    model = scicos_model(sim = list("modulo_count", 4), out = 1, evtin = 1, dstate = start, ipar = base);
    [x, y, typ] = block_answer("Modulo_Count", job, block, model, ["Counter"; "modulo {2}"]);
endfunction
