// The older names of the CSV functions.

// strings = read_csv(path, separator, decimal)
//
// csvRead, giving strings.
// Example:
// mputl("a,1", "a.csv"); read_csv("a.csv")
function strings = read_csv(path, separator, decimal)
    if argn(2) < 2 then
        separator = [];
    end
    if argn(2) < 3 then
        decimal = [];
    end
    strings = csvRead(path, separator, decimal, "string");
endfunction

// write_csv(x, path, separator, decimal)
//
// The older name of csvWrite.
// Example:
// write_csv([1, 2; 3, 4], "a.csv")
function write_csv(varargin)
    csvWrite(varargin(:));
endfunction
