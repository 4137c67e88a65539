// Matrices of strings as rows of characters.

// codes = asciimat(strings)
// strings = asciimat(codes)
//
// Like ascii, row by row: each row of strings is joined, and shorter rows are padded with spaces.
// Example:
// asciimat(["ab"; "c"])
function result = asciimat(x)
    if type(x) <> 10 then
        _check_argument("asciimat", 1, x, "real");
    end
    result = [];
    if size(x, "*") == 0 then
        return
    end
    sizes = size(x);
    rows = _rows_of_pages(x);
    if type(x) == 10 then
        result = _padded_codes(strcat(rows, "", "c"));
    else
        result = stripblanks(_strings_of_codes(rows), %f, 1);
    end
    if length(sizes) > 2 & size(result, "*") > 0 then
        result = permute(matrix(result, sizes(1), -1, size(result, 2)), [1, 3, 2]);
        result = matrix(result, [sizes(1), size(result, 2), sizes(3:$)]);
    end
endfunction

// The pages of a hypermatrix, one under another.
function rows = _rows_of_pages(x)
    pages = matrix(x, size(x, 1), size(x, 2), -1);
    rows = matrix(permute(pages, [1, 3, 2]), -1, size(x, 2));
endfunction

function codes = _padded_codes(lines)
    rows = list();
    width = 0;
    for line = lines'
        rows($ + 1) = ascii(line);
        width = max(width, length(rows($)));
    end
    codes = ascii(" ") * ones(length(rows), width);
    for i = find(lines <> "")
        codes(i, 1:length(rows(i))) = rows(i);
    end
endfunction

function lines = _strings_of_codes(codes)
    lines = emptystr(size(codes, 1), 1);
    for i = 1:size(codes, 1)
        lines(i) = ascii(codes(i, :));
    end
endfunction

// strings = char(codes)
// strings = char(a, b, ...)
// strings = char(cells)
//
// A column of strings: one for each row of codes, or the rows of several arguments or cells, padded to one length.
// Example:
// char([72, 105]), char("a", "bcd")
function lines = char(varargin)
    if length(varargin) == 0 then
        error("char: needs at least 1 argument.");
    end
    parts = varargin;
    if length(parts) == 1 & typeof(parts(1)) == "ce" then
        cells = parts(1);
        parts = list();
        for i = 1:size(cells, "*")
            parts(i) = cells{i};
        end
    elseif length(parts) == 1 then
        lines = _rows_as_text(parts(1), 1);
        return
    end
    lines = [];
    for i = 1:length(parts)
        lines = [lines; _rows_as_text(parts(i), min(i, length(varargin)))];
    end
    lines = part(lines, 1:max([0; length(lines)]));
endfunction

function lines = _rows_as_text(x, position)
    if type(x) == 10 then
        lines = strcat(x, "", "c");
    else
        _check_argument("char", position, x, "real matrix");
        lines = _strings_of_codes(x);
    end
endfunction

// result = justify(strings, side)
//
// Pads the strings of each column to one length. side is "l", "c" or "r", for left, centre or right.
// Example:
// justify(["1"; "100"], "r")
function strings = justify(strings, side)
    _check_argument("justify", 2, side, "string scalar");
    choice = _choice_of("justify", 2, part(side, 1), ["l", "c", "r"]);
    strings = stripblanks(strings);
    for column = 1:size(strings, 2)
        width = max(length(strings(:, column)));
        for row = 1:size(strings, 1)
            text = strings(row, column);
            indent = floor((width - length(text)) * (choice - 1) / 2);
            strings(row, column) = part(blanks(indent) + text, 1:width);
        end
    end
endfunction
