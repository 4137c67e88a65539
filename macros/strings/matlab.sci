// Matlab's formatted output, for translated scripts.

// count = mtlb_fprintf(format, a, b, ...)
// count = mtlb_fprintf(fd, format, a, b, ...)
//
// Matlab's fprintf: the elements of the values feed the format one by one, and it repeats until they are used up.
// fd is 1 for the console and 2 for the standard error, unless an open file has that number.
// Example:
// mtlb_fprintf("%d and %d\n", 1:4);
function count = mtlb_fprintf(varargin)
    fd = 1;
    if length(varargin) > 1 && type(varargin(1)) <> 10 then
        fd = varargin(1);
        varargin(1) = null();
    end
    if length(varargin) == 0 then
        error("mtlb_fprintf: needs a format.");
    end
    _check_argument("mtlb_fprintf", 1, fd, "real scalar");
    _check_argument("mtlb_fprintf", argn(2) - length(varargin) + 1, varargin(1), "string scalar");
    text = _cycled_format(varargin(1), list(varargin(2:$)));
    count = length(ascii(text));
    if fd == 1 && isempty(file(1)) then
        mputstr(text, %io(2));
    elseif fd == 2 && isempty(file(2)) then
        mputstr(text, 0);
    else
        mputstr(text, fd);
    end
endfunction

// As in Matlab, the text stops at the first conversion that has no value left.
function text = _cycled_format(layout, values)
    elements = list();
    for value = values
        for element = value(:).'
            elements($ + 1) = element;
        end
    end
    starts = regexp(strsubst(layout, "%%", "  "), "/%/");
    pieces = strsplit(" " + layout, starts);
    text = part(_expanded(pieces(1)), 2:$);
    if isempty(starts) then
        return
    end
    opening = text;
    for i = 1:length(elements)
        piece = modulo(i - 1, length(starts)) + 2;
        if piece == 2 & i > 1 then
            text = text + opening;
        end
        text = text + _expanded(pieces(piece), elements(i));
    end
endfunction

function text = _expanded(layout, varargin)
    text = strcat(msprintf(layout + "\n", varargin(:)), ascii(10));
endfunction
