// Files are named in ipar, by a length and bytes. The name's leading SCI, TMPDIR or home is expanded.
function codes = _path_codes(path)
    codes = _text_codes(pathconvert(path, %f, %t));
endfunction

function fields = _record_fields()
    fields = ["Column of the dates (empty for no event output)", "optional nonnegative integer", "[]"
              "Columns of the output", "count vector", "1"
              "File name", "text", "foo"];
endfunction

// The model of a block that plays records. Its one discrete state counts those it has played.
function model = _reader_model(sim, dated, columns, settings)
    dated = sum(dated);
    model = scicos_model(sim = sim, out = size(columns, "*"), evtin = 1, evtout = ones(min(dated, 1), 1), ..
                         dstate = 0, ipar = [dated; columns; settings], blocktype = "d");
    if dated > 0 then
        model.firing = 0;
    end
endfunction

function field = _binary_format_field(default)
    label = "Format (d double, f float, l or i int32, s int16, c int8; ul, ui, us, uc unsigned)";
    field = [label, "text", default];
endfunction

function code = _binary_format(format_name, field)
    known = ["d", "f", "l", "i", "s", "c", "ul", "ui", "us", "uc"];
    codes = [1, 2, 3, 3, 4, 5, 6, 6, 7, 8];
    block_check(or(format_name == known), field, "must be one of " + strcat(known, ", "));
    code = codes(format_name == known);
endfunction

// [x, y, typ] = RFILE_f(job, block)
//
// Plays the records of a data file, one at each event; the last one stays. With a column of dates, each event
// programs the event output for the date of the next record: feed it back. The format is Fortran's, such as
// (3(e10.3,1x)); or * for numbers in free form; or empty for Fortran's binary records.
// Example:
// block = RFILE_f("define");
function [x, y, typ] = RFILE_f(job, varargin)
    fields = [_record_fields()
              "Format", "optional text", "(7(e10.3,1x))"
              "Buffer size (not used)", "scalar", "2"];
    [block, dated, columns, path, layout, buffer] = block_dialog(job, varargin, "Read a file", fields);
    model = _reader_model("readf", dated, columns, [_path_codes(path); _text_codes(layout)]);
    [x, y, typ] = block_answer("RFILE_f", job, block, model, ["Read"; "{3}"]);
endfunction

// [x, y, typ] = READC_f(job, block)
//
// Plays a file of binary numbers, one record at each event, like RFILE_f.
// Example:
// block = READC_f("define");
function [x, y, typ] = READC_f(job, varargin)
    fields = [_record_fields()
              _binary_format_field("d")
              "Numbers in a record", "count", "1"
              "Buffer size (not used)", "scalar", "20"
              "First record", "positive integer", "1"
              "Little-endian on any machine (0 no, 1 yes)", "flag", "0"];
    [block, dated, columns, path, layout, width, buffer, first, swaps] = ..
        block_dialog(job, varargin, "Read a binary file", fields);
    block_check(max([dated; columns]) <= width, 5, "must include the chosen columns");
    model = _reader_model(list("readc", 2), dated, columns, ..
                          [_path_codes(path); _binary_format(layout, 4); width; first; swaps]);
    [x, y, typ] = block_answer("READC_f", job, block, model, ["Read"; "{3}"]);
endfunction

// [x, y, typ] = READAU_f(job, block)
//
// Plays the first channel of an AU sound file, one sample between -1 and 1 at each event. A file with no
// header is taken as 8-bit mu-law.
// Example:
// block = READAU_f("define");
function [x, y, typ] = READAU_f(job, varargin)
    fields = ["File name", "text", "test.au"
              "Buffer size (not used)", "scalar", "20"
              "Not used", "flag", "0"];
    [block, path, buffer, swaps] = block_dialog(job, varargin, "Read a sound", fields);
    model = _reader_model(list("readau", 2), [], 1, _path_codes(path));
    [x, y, typ] = block_answer("READAU_f", job, block, model, ["Read sound"; "{1}"]);
endfunction
