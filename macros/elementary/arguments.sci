// Checks of arguments that the library's macros share, beside the built-in _check_argument. `name` and
// `position` are those of the user's call, for the message.

// Where the string `value` is among `choices`.
function index = _choice_of(name, position, value, choices)
    _check_argument(name, position, value, "string scalar");
    index = find(choices == value, 1);
    if isempty(index) then
        error(msprintf("%s: argument %d must be one of ""%s"".", name, position, strcat(choices, """, """)));
    end
endfunction

// Fails unless `value` holds whole numbers from `least` to `most`.
function _check_integers(name, position, value, least, most)
    is_real = or(type(value) == [1 8]) && isreal(value);
    if ~is_real || ~and(value == round(value) & value >= least & value <= most) then
        error(msprintf("%s: argument %d must be whole, from %g to %g.", name, position, least, most));
    end
endfunction

function _check_count(name, position, value, least)
    _check_argument(name, position, value, "scalar");
    _check_integers(name, position, value, least, 2 ^ 31 - 1);
endfunction

// Gives a scalar the size of the other argument.
function [a, b] = _spread_pair(name, a, b)
    if size(a, "*") == 1 then
        a = repmat(a, size(b));
    elseif size(b, "*") == 1 then
        b = repmat(b, size(a));
    elseif ~isequal(size(a), size(b)) then
        error(name + ": arguments 1 and 2 must have the same size.");
    end
endfunction

// Which of the `words` are among the options, in any case, and the options that remain.
function [flags, others] = _take_flags(options, words)
    flags = words == "";
    others = list();
    for option = options
        if type(option) == 10 && size(option, "*") == 1 && or(convstr(option) == words) then
            flags = flags | convstr(option) == words;
        else
            others($ + 1) = option;
        end
    end
endfunction

// Calls %<type of x>_<name>, for a tlist or an mlist.
function y = _call_overload(name, x, varargin)
    overload = "%" + typeof(x) + "_" + name;
    if ~isdef(overload) then
        _check_argument(name, 1, x, "number");
    end
    y = evstr(overload + "(x, varargin(:))");
endfunction
