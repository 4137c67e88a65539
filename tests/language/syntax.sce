// Precedence.
assert_checkequal(-2 ^ 2, -4);
assert_checkequal(2 ^ 3 ^ 2, 512);
assert_checkequal(2 ^ -1 * 4, 2);
assert_checkequal(1:2 + 1, [1 2 3]);
assert_checkequal(1:2 < 2, [%t %f]);
assert_checkequal(~1 == 2, %f);
assert_checkequal(%t | %f & %f, %t);
assert_checkequal([1 2] .^ 2', [1 4]);
assert_checkequal(2 ** 3, 8);

// Spaces inside brackets.
a = 1;
assert_checkequal([a -1], [1, -1]);
assert_checkequal([a - 1], 0);
assert_checkequal([a (2)], [1, 2]);
assert_checkequal([a' a'], [1, 1]);
assert_checkequal([a ~a], [1, 0]);
assert_checkequal([max(a, 3 -1) 5], [2, 5]);
assert_checkequal(['x' 'y'], ["x", "y"]);
assert_checkequal([1, 2 // a comment ends the row
                   3, ..
                   4], [1 2; 3 4]);

// Dots.
assert_checkequal(1./[1 2], [1 0.5]);
assert_checkequal(4/.5, 8);
assert_checkequal([1 .5], [1, 0.5]);
assert_checkequal([1.e2 1d2 1D-2], [100 100 0.01]);
assert_checkequal(2 * ...
                  3, 6);

assert_checkequal([a...
-1], 0);

// Strings and comments.
assert_checkequal(ascii("a""b''c"), [97 34 98 39 99]);
assert_checkequal('a'"b', "a""b");
assert_checkequal("it's", 'it''s');
assert_checkequal(1 /* two
lines */ + 1, 2);

// `end` as an index, and keywords as fields.
v = [4 5 6];
assert_checkequal(v(end - 1:end), [5 6]);
v(end + 1) = 7;
assert_checkequal(v, 4:7);
s.end = 2;
assert_checkequal(s.end, 2);

// Commands.
function keep(varargin)
    kept = resume(varargin);
endfunction
keep one "two words" ../three, assert_checkequal(kept, list("one", "two words", "../three"));
execstr("keep -1 /* a comment */");
assert_checkequal(kept, list("-1"));
execstr("a -1;");
assert_checkequal(ans, 0);

// A function may end with its text.
execstr(["function y = last(x)"; "y = x + 1"]);
assert_checkequal(last(1), 2);

// Syntax errors name the line and the way out.
assert_checkerror("execstr([""x = 1""; ""y = (2""])", ":2: syntax error: expected '')''");
assert_checkerror("if a = 1 then end", "a comparison is written ==");
assert_checkerror("for k = 1:2", "''end'' for the ''for'' of line 1");
assert_checkerror("x = ""open", "no closing");
assert_checkerror("x = 2(3)", "an operator such as *");
assert_checkerror("1 = 2", "only a variable");
assert_checkerror("end", "belongs to nothing");

// Depth is an error, not a crash. Length is none.
assert_checkerror(strcat(emptystr(1, 200000) + "(") + "1", "nested too deeply");
assert_checkequal(evstr(strcat(emptystr(1, 70000) + "a", " ")), ones(1, 70000));

assert_checkequal([1,, 2], [1, 2]);
