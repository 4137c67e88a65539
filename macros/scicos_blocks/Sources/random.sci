// [x, y, typ] = RAND_m(job, block)
//
// A new random matrix A + B .* r at each event, where r is uniform on [0, 1) or standard normal. A complex
// matrix draws its imaginary parts in the same way, from the second seed. The same seed gives the same
// sequence.
// Example:
// block = RAND_m("define");
function [x, y, typ] = RAND_m(job, varargin)
    seeds = "[0, 0]";
    if job == "define" then
        seeds = msprintf("[%d, %d]", _new_seed(), _new_seed());
    end
    fields = [_type_field("1..2", "1")
              "Distribution (0 uniform, 1 normal)", "0..1", "0"
              "A (lower bound, or mean)", "complex matrix", "0"
              "B (width, or standard deviation)", "complex matrix", "1"
              "Seeds", "vector", seeds];
    [block, datatype, normal, A, B, seeds] = block_dialog(job, varargin, "Random numbers", fields);
    B = _field_column(B, size(A, "*"), 4);
    seeds = seeds([1, $])(1:datatype);
    model = scicos_model(sim = list("rndblk_m", 4), out = size(A, 1), out2 = size(A, 2), outtyp = datatype, ..
                         evtin = 1, dstate = [seeds(:); zeros(datatype * size(A, "*"), 1)], ..
                         rpar = [_real_parts(A, datatype); _real_parts(B, datatype)], ipar = normal, ..
                         blocktype = "d");
    [x, y, typ] = block_answer("RAND_m", job, block, model, ..
                               "path M10 60 H23 V25 H36 V75 H50 V45 H63 V85 H76 V35 H90");
endfunction

// [x, y, typ] = RAND_f(job, block)
//
// A new random real vector A + B .* r at each event, like RAND_m.
// Example:
// block = RAND_f("define");
function [x, y, typ] = RAND_f(job, varargin)
    seed = "0";
    if job == "define" then
        seed = string(_new_seed());
    elseif _is_setting(job, varargin) then
        // Older files have no field for the seed, and keep it in the state alone.
        saved = [scicos_modernize(varargin(1)).model.dstate(:); 0];
        seed = msprintf("%.17g", saved(1));
    end
    fields = ["Distribution (0 uniform, 1 normal)", "0..1", "0"
              "A (lower bound, or mean)", "vector", "0"
              "B (width, or standard deviation)", "vector", "1"
              "Seed", "scalar", seed];
    [block, normal, A, B, seed] = block_dialog(job, varargin, "Random numbers", fields, [1:3, 0, 0]);
    B = _field_column(B, size(A, "*"), 3);
    model = scicos_model(sim = "rndblk", out = size(A, "*"), evtin = 1, dstate = [seed; zeros(A)], ..
                         rpar = [A; B], ipar = normal, blocktype = "d");
    [x, y, typ] = block_answer("RAND_f", job, block, model, ..
                               "path M10 60 H23 V25 H36 V75 H50 V45 H63 V85 H76 V35 H90");
endfunction

// Each new block gets its own seed, so that two of them are independent.
function seed = _new_seed()
    seed = int(rand(1, 1, "uniform") * (1e7 - 1));
endfunction
