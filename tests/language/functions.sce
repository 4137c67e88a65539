function [total, product] = both(a, b)
    total = a + b;
    product = a * b;
endfunction
[total, product] = both(2, 3);
assert_checkequal([total, product], [5 6]);
assert_checkequal(both(b = 1, a = 10), 11);
pair = list(4, 5);
assert_checkequal(both(pair(:)), 9);
[v(2), s.field] = both(1, 7);
assert_checkequal(list(v, s.field), list([0; 8], 7));
[total, product] = (product, total);
assert_checkequal([total, product], [6 5]);
assert_checkerror("both(1, 2, 3)", "both takes at most 2 arguments, not 3");
assert_checkerror("[p, q, r] = both(1, 2)", "at most 2 results");
assert_checkerror("x = pair(:)", "gives 2");

function varargout = reversed(varargin)
    varargout = list(varargin($:-1:1));
endfunction
[p, q, r] = reversed(1, "b", %t);
assert_checkequal(list(p, q, r), list(%t, "b", 1));
assert_checkerror("[p, q] = reversed(1)", "no item 2");

function [counts, other] = how_called(a, b, c)
    counts = [argn(1), argn(2), nargin, exists("b", "local")];
    other = 0;
endfunction
assert_checkequal(how_called(1, , 3), [1 3 3 0]);
[counts, other] = how_called(b = 2);
assert_checkequal(counts, [2 1 1 1]);

function y = forgetful()
endfunction
assert_checkerror("forgetful()", "without setting its result y");

// Functions are values.
alias = both;
holder.f = sin;
assert_checkequal([alias(1, 1), holder.f(0)], [2 0]);
square = deff("y = @(x) x ^ 2");
assert_checkequal(feval(1:3, square), [1 4 9]);

// A function that the library calls sees the user's variables, not those of the library.
[i, more, texts] = (10, 5, 1);
deff("y = shifted(x)", "y = x + i + more");
assert_checkequal(feval(1:2, shifted), [16 17]);
deff("y = f(x)", "y = -x");
assert_checkequal([feval(2, "f"), eval("texts")], [-2 1]);

// A function outlives its own redefinition.
function y = vanishing()
    global vanishing
    vanishing = 0;
    y = "alive";
endfunction
global vanishing
assert_checkequal(vanishing(), "alive");

deff("y = scaled(x)", "z = gain * x; y = sin(z) + gain");
assert_checkequal(macrovar(scaled), list("x", "y", "gain", "sin", "z"));

// Overloading.
function r = %money_a_money(a, b)
    r = mlist(["money", "cents"], a.cents + b.cents);
endfunction
function r = %money_e(i, m)
    r = i * m.cents;
endfunction
function m = %s_i_money(i, value, m)
    m.cents = i + value;
endfunction
function r = %money_abs(m)
    r = abs(m.cents);
endfunction
function r = %c_m_s(text, n)
    r = strcat(emptystr(1, n) + text);
endfunction
coin = mlist(["money", "cents"], -5);
assert_checkequal([(coin + coin).cents, coin(3), abs(coin)], [-10 -15 5]);
coin(1) = 2;
assert_checkequal(coin.cents, 3);
assert_checkequal("ab" * 2, "abab");
assert_checkerror("coin - 1", "define the function %money_s_s");
assert_checkerror("coin; coin.euros = %t", "There is no field euros");

// A macro of the library never takes a missing argument from its caller.
condition = %t;
assert_checkerror("assert_checktrue()", "assert_checktrue: argument 1 is missing");
assert_checkequal(evstr(["[1, 2;"; "3, 4]"]), [1 2; 3 4]);
assert_checkequal([length(list(1,)), length(list(,,))], [2 3]);
