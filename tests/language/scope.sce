// A function reads its callers' variables, and writes only its own.
function y = reader()
    y = shared;
endfunction
function y = middle()
    shared = shared + 1;
    y = reader();
endfunction
shared = 1;
assert_checkequal([reader(), middle(), shared], [1 2 1]);

// Inserting starts from nothing, unless the variable was named first.
function y = fresh()
    row(2) = 9;
    y = row;
endfunction
function y = named()
    row;
    row(2) = 9;
    y = row;
endfunction
row = [1 2 3];
assert_checkequal(list(fresh(), named(), row), list([0; 9], [1 9 3], [1 2 3]));

// execstr works in the scope that calls it, on planned variables and on new ones.
function y = dynamic()
    y = 1;
    execstr("y = y + 1; unplanned = 10;");
    y = y + unplanned;
endfunction
assert_checkequal(dynamic(), 12);
assert_checkfalse(isdef("unplanned"));

// What a script set before an error stays set.
execstr("before = 1; error(""stop""); after = 1;", "errcatch");
assert_checkequal(isdef(["before", "after"]), [%t %f]);

// resume sets the caller's variables, and no others.
function give()
    [gift, shared] = resume("wrapped", 5);
endfunction
function y = receive()
    give();
    y = list(gift, shared);
endfunction
assert_checkequal(receive(), list("wrapped", 5));
assert_checkequal([isdef("gift"), shared == 1], [%f %t]);

assert_checkerror("%pi = resume(3)", "permanent variable");

// Globals.
function bump()
    global tally;
    tally($ + 1) = 1;
endfunction
bump();
bump();
assert_checkfalse(isdef("tally"));
global tally
assert_checkequal(tally, [1; 1]);
assert_checktrue(isglobal("tally"));
clear tally
bump();
global tally
assert_checkequal(size(tally, "*"), 3);
clearglobal tally
assert_checkfalse(isdef("tally"));

// Operands are read from left to right, even when the right one changes the left one.
function previous = next_ticket()
    global ticket
    previous = ticket;
    ticket = ticket + 1;
endfunction
global ticket
ticket = 1;
assert_checkequal(ticket + next_ticket(), 2);
if ticket <> next_ticket() then
    error("the left side was read late");
end

// clear tells an mlist when its last copy goes.
function %lock_clear(lock)
    global released
    released($ + 1) = lock.number;
endfunction
global released
lock = mlist(["lock", "number"], 7);
spare = lock;
clear lock
assert_checkequal(released, []);
clear spare
assert_checkequal(released, 7);

// A variable hides a function until it is cleared.
sum = 3;
assert_checkequal(sum(1), 3);
double = 1;
assert_checkalmostequal(sum, 3); // the library's own macros still see the functions
clear sum
assert_checkequal(sum([1 2]), 3);

// Updates in place never show through a copy.
first = list(struct("v", [1 2 3]));
second = first;
second(1).v(2) = 0;
assert_checkequal(first(1).v, [1 2 3]);
x = [1 2] + 0;
y = x;
x = x + 1;
x(1) = 7;
assert_checkequal([x, y], [7 3 1 2]);
first(2) = first;
assert_checkequal(length(first(2)), 1);
people(2).ages(3) = 4;
copy = people;
people(2).ages(1) = 1;
assert_checkequal([people(2).ages, copy(2).ages], [1 0; 0 0; 4 4]);

// Libraries outlive clear.
mkdir("tools");
mputl(["function y = triple(x)"; "y = 3 * x;"; "endfunction"], "tools/triple.sci");
genlib("toolslib", "tools");
assert_checkequal(toolslib.triple(2), 6);
assert_checkequal([whereis(triple), whereis("bump"), whereis("mean"), whereis(sin)], ..
                  ["toolslib", "script", "statisticslib", "builtin"]);
assert_checkequal(whereis("no_such_function"), []);
clear
assert_checkequal(triple(1), 3);
only = 1;
assert_checkequal(who_user(%f), ["ans"; "only"]);
