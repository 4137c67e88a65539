// [x, y, typ] = WFILE_f(job, block)
//
// At each event, writes a record of the time and the input. The format is Fortran's, such as (3(e10.3,1x));
// or * for numbers in free form; or empty for Fortran's binary records.
// Example:
// block = WFILE_f("define");
function [x, y, typ] = WFILE_f(job, varargin)
    fields = ["Size of the input", "count", "1"
              "File name", "text", "foo"
              "Format", "optional text", "(7(e10.3,1x))"
              "Buffer size (not used)", "scalar", "2"];
    [block, width, path, layout, buffer] = block_dialog(job, varargin, "Write a file", fields);
    model = scicos_model(sim = "writef", in = width, evtin = 1, ..
                         ipar = [_path_codes(path); _text_codes(layout)], blocktype = "d", ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("WFILE_f", job, block, model, ["Write"; "{2}"]);
endfunction

// [x, y, typ] = WRITEC_f(job, block)
//
// At each event, writes the elements of the input as binary numbers, which READC_f can play.
// Example:
// block = WRITEC_f("define");
function [x, y, typ] = WRITEC_f(job, varargin)
    fields = ["Size of the input", "count", "1"
              "File name", "text", "foo"
              _binary_format_field("c")
              "Buffer size (not used)", "scalar", "2"
              "Little-endian on any machine (0 no, 1 yes)", "flag", "0"];
    [block, width, path, layout, buffer, swaps] = block_dialog(job, varargin, "Write a binary file", fields);
    model = scicos_model(sim = list("writec", 2), in = width, evtin = 1, ..
                         ipar = [_path_codes(path); _binary_format(layout, 3); swaps], blocktype = "d", ..
                         dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("WRITEC_f", job, block, model, ["Write"; "{2}"]);
endfunction

// [x, y, typ] = WRITEAU_f(job, block)
//
// At each event, writes its input, clipped between -1 and 1, to an AU sound file of 8000 mu-law samples a
// second.
// Example:
// block = WRITEAU_f("define");
function [x, y, typ] = WRITEAU_f(job, varargin)
    fields = ["Buffer size (not used)", "scalar", "2"
              "Not used", "flag", "0"
              "File name", "text", "audio.au"];
    [block, buffer, swaps, path] = block_dialog(job, varargin, "Write a sound", fields);
    model = scicos_model(sim = list("writeau", 2), in = 1, evtin = 1, ipar = _path_codes(path), ..
                         blocktype = "d", dep_ut = [%t, %f]);
    [x, y, typ] = block_answer("WRITEAU_f", job, block, model, ["Write sound"; "{3}"]);
endfunction
