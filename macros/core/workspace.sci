// whereami()
//
// Prints the functions that are running, innermost first.
// Example:
// whereami()
function whereami()
    [lines, names, files] = where();
    for k = 2:size(lines, "*")
        mprintf("at line %d of %s (%s)\n", lines(k), names(k), files(k));
    end
endfunction

// stacksize(size)
//
// Does nothing: older scripts call it to reserve memory, which Scilet takes as it needs it.
// Example:
// stacksize("max")
function stacksize(size)
endfunction

function %library_p(library)
    mprintf("A library of the functions %s.\n", strcat(fieldnames(library), ", "));
endfunction

// who_user()
// names = who_user(prints)
//
// Lists the names of the variables in sight. With %f it only gives them, as a column.
// Example:
// gain = 2;
// who_user()
function varargout = who_user(prints)
    names = _call_outside(who, "local");
    if ~isempty(names) then
        names = names(part(names, 1) <> "%");
    end
    if argn(2) == 0 || prints then
        mprintf("User variables are:\n%s\n", strcat(names, "  "));
    end
    if argn(1) > 0 || argn(2) > 0 then
        varargout = list(names);
    end
endfunction

// name = getscilabmode()
//
// "NW", which is Scilab's name for a terminal from which figures can be drawn.
// Example:
// getscilabmode()
function name = getscilabmode()
    name = "NW";
endfunction
