// [ok, message] = assert_checktrue(condition)
//
// Fails unless every element is %t. With two results it gives the message instead of failing,
// as all the assert_check functions do.
// Example:
// assert_checktrue([1 2] > 0)
function [ok, message] = assert_checktrue(condition)
    _check_condition("assert_checktrue", condition);
    ok = and(condition);
    message = _verdict(ok, argn(1), "assert_checktrue", "found a false entry in", condition);
endfunction

// [ok, message] = assert_checkfalse(condition)
//
// Fails unless every element is %f.
// Example:
// assert_checkfalse([1 2] > 5)
function [ok, message] = assert_checkfalse(condition)
    _check_condition("assert_checkfalse", condition);
    ok = ~or(condition);
    message = _verdict(ok, argn(1), "assert_checkfalse", "found a true entry in", condition);
endfunction

// [ok, message] = assert_checkequal(computed, expected)
//
// Fails unless both have the same type, size and content. Here Nan equals Nan.
// Example:
// assert_checkequal(1:3, [1 2 3])
function [ok, message] = assert_checkequal(computed, expected)
    if argn(2) <> 2 then
        error("assert_checkequal takes 2 arguments.");
    end
    ok = _are_same(computed, expected);
    message = _verdict(ok, argn(1), "assert_checkequal", "computed", computed, expected);
endfunction

// [ok, message] = assert_checkalmostequal(computed, expected [, relative [, absolute [, how]]])
//
// Fails unless |computed - expected| <= relative * max(|computed|, |expected|) + absolute, for the
// real parts and for the imaginary ones. By default relative is sqrt(%eps) and absolute is 0.
// `how` is "element", or "matrix" to compare norms. Nan and Inf must be in the same places.
// Example:
// assert_checkalmostequal(sqrt(2) ^ 2, 2)
function [ok, message] = assert_checkalmostequal(computed, expected, relative, absolute, how)
    if ~isdef("relative", "l") || isempty(relative) then
        relative = sqrt(%eps);
    end
    if ~isdef("absolute", "l") || isempty(absolute) then
        absolute = 0;
    end
    by_norm = isdef("how", "l") && isequal(how, "matrix");
    _check_argument("assert_checkalmostequal", 1, computed, "number or polynomial");
    _check_argument("assert_checkalmostequal", 2, expected, "number or polynomial");
    _check_argument("assert_checkalmostequal", 3, relative, "real scalar");
    _check_argument("assert_checkalmostequal", 4, absolute, "real scalar");

    ok = isequal(size(computed), size(expected));
    if ok then
        pairs = _number_pairs(computed, expected);
        ok = _are_close(real(pairs), relative, absolute, by_norm) && ..
             _are_close(imag(pairs), relative, absolute, by_norm);
    end
    message = _verdict(ok, argn(1), "assert_checkalmostequal", "computed", computed, expected);
endfunction

// [ok, message] = assert_checkerror(code, expected [, number [, values...]])
//
// Fails unless running the code raises an error whose message holds the text `expected`, and whose
// number is `number` if that is not []. Any further values are formatted into `expected`.
// Example:
// assert_checkerror("error(""no gain"")", "no gain")
function [ok, message] = assert_checkerror(_code, _expected, _number, varargin)
    _status = execstr(_code, "errcatch");
    raised = "no error";
    if _status <> 0 then
        raised = strcat(lasterror(), ascii(10));
    end
    if length(varargin) > 0 then
        _expected = msprintf(_expected, varargin(:));
    end
    wanted = strcat(_expected, ascii(10));
    ok = _status <> 0 && (wanted == "" || ~isempty(strindex(raised, wanted)));
    if ok && argn(2) > 2 && ~isempty(_number) then
        ok = _status == _number;
    end
    message = _verdict(ok, argn(1), "assert_checkerror", strcat(_code, " ") + " gave", raised, wanted);
endfunction

// [ok, message] = assert_checkfilesequal(path, expected_path)
//
// Fails unless the two text files have the same lines.
// Example:
// mputl("a", "one.txt");
// mputl("a", "two.txt");
// assert_checkfilesequal("one.txt", "two.txt")
function [ok, message] = assert_checkfilesequal(path, expected_path)
    ok = isequal(mgetl(path), mgetl(expected_path));
    message = _verdict(ok, argn(1), "assert_checkfilesequal", "the lines differ in", [path, expected_path]);
endfunction

// digits = assert_computedigits(computed, expected [, base])
//
// How many significant digits each computed number shares with the expected one, in base 10 by default.
// Example:
// assert_computedigits(3.14, %pi)
function digits = assert_computedigits(computed, expected, base)
    if argn(2) < 3 || isempty(base) then
        base = 10;
    end
    most = -log(2 ^ -53) / log(base);
    digits = -log(abs(computed - expected) ./ abs(expected)) / log(base);
    digits(isnan(digits)) = 0;
    digits = max(0, min(digits, most));
    digits(computed == expected | (isnan(computed) & isnan(expected))) = most;
endfunction

function _check_condition(name, condition)
    if type(condition) <> 4 then
        error(name + ": argument 1 must be a boolean matrix, not " + _brief(condition) + ".");
    end
endfunction

function same = _are_same(a, b)
    if typeof(a) <> typeof(b) then
        same = %f;
    elseif isequal(a, b) then
        same = %t;
    elseif type(a) == 1 then
        same = isequal(size(a), size(b)) && _are_close([real(a(:)), real(b(:))], 0, 0, %f) && ..
               _are_close([imag(a(:)), imag(b(:))], 0, 0, %f);
    elseif typeof(a) == "rational" then
        same = isequal(size(a), size(b)) && and(a == b);
    elseif or(typeof(a) == ["ce", "st"]) then
        same = isequal(size(a), size(b)) && _are_same(_contents(a), _contents(b));
    elseif or(type(a) == [15, 16, 17]) then
        same = isequal(definedfields(a), definedfields(b));
        for k = definedfields(a)
            same = same && _are_same(getfield(k, a), getfield(k, b));
        end
    else
        same = %f;
    end
endfunction

// What a cell or struct array holds, as a list.
function items = _contents(container)
    items = list();
    for k = 1:size(container, "*")
        if iscell(container) then
            items($ + 1) = container{k};
        else
            for name = fieldnames(container)'
                items($ + 1) = list(name, container(k)(name));
            end
        end
    end
endfunction

// The numbers of a and b side by side. Polynomials give their coefficients.
function pairs = _number_pairs(a, b)
    pairs = [a(:), b(:)];
    if type(pairs) == 2 then
        coefficients = coeff(pairs);
        pairs = [coefficients(:, 1:2:$)(:), coefficients(:, 2:2:$)(:)];
    end
    pairs = double(pairs);
endfunction

// Whether the two columns of `pairs` agree.
function close = _are_close(pairs, relative, absolute, by_norm)
    if isempty(pairs) then
        close = %t;
        return
    end
    a = pairs(:, 1);
    b = pairs(:, 2);
    finite = abs(a) < %inf & abs(b) < %inf;
    close = and(finite | a == b | (isnan(a) & isnan(b)));
    a = a(finite);
    b = b(finite);
    if ~close || isempty(a) then
        return
    elseif by_norm then
        close = norm(a - b) <= relative * max(norm(a), norm(b)) + absolute;
    else
        close = and(abs(a - b) <= relative * max(abs(a), abs(b)) + absolute);
    end
endfunction

function message = _verdict(ok, result_count, name, finding, value, expected)
    message = "";
    if ok then
        return
    end
    message = name + ": assertion failed: " + finding + " " + _brief(value);
    if argn(2) > 5 then
        message = message + ", expected " + _brief(expected);
    end
    if result_count < 2 then
        error(message);
    end
endfunction

function text = _brief(value)
    previous = format();
    format("v", 20);
    if execstr("text = strcat(sci2exp(value));", "errcatch") <> 0 then
        text = "a value of type " + typeof(value);
    end
    format(previous([2, 1]));
    if length(text) > 300 then
        text = part(text, 1:300) + "...";
    end
endfunction
