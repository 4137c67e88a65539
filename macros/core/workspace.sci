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
//
// Lists the names of the variables in sight.
// Example:
// gain = 2;
// who_user()
function who_user()
    _names = who("local");
    _names = _names(part(_names, 1) <> "%");
    mprintf("User variables are:\n%s\n", strcat(_names, "  "));
endfunction
