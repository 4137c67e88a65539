// The scanf functions of earlier versions of Scilab.

// [a, b, ...] = sscanf(text, format)
//
// The older form of msscanf: it gives the values alone, and it is an error if there are too few.
// Example:
// [name, value] = sscanf("R1 47", "%s %d")
function varargout = sscanf(text, layout)
    varargout = _scanned_values("sscanf", msscanf(text, layout), argn(1));
endfunction

// [a, b, ...] = fscanf(file, format)
//
// sscanf on the next line of a file, given by its path or its descriptor.
// Example:
// mputl("R1 47", "a.txt"); [name, value] = fscanf("a.txt", "%s %d")
function varargout = fscanf(source, layout)
    line = [mgetl(source, 1); ""];
    varargout = _scanned_values("fscanf", msscanf(line(1), layout), argn(1));
endfunction

// [a, b, ...] = scanf(format)
//
// sscanf on a line that the user types.
// Example:
// deff("n = ask_count()", "n = scanf(""%d"")")
function varargout = scanf(layout)
    varargout = _scanned_values("scanf", mscanf(layout), argn(1));
endfunction

function values = _scanned_values(name, row, wanted)
    if typeof(row) <> "cblock" then
        row = mlist("cblock", row);
    end
    values = _block_columns(row);
    if length(values) < max(wanted, 1) then
        error(msprintf("%s: the text matches the format for %d values only.", name, length(values)));
    end
    values = list(values(1:max(wanted, 1)));
endfunction
