assert_checkequal(string([0 -12 %pi 1e8 123456789 1e-7 1e-8]), ..
                  ["0" "-12" "3.1415927" "100000000" "1.235D+08" "0.0000001" "1.000D-08"]);
assert_checkequal(string([%nan -%inf 1e100 0.1 + 0.2]), ["Nan" "-Inf" "1.00D+100" "0.3"]);
assert_checkequal(string([%i, 1 - 2.5 * %i]), ["%i" "1-%i*2.5"]);
assert_checkequal(string([%t %f]), ["T" "F"]);
assert_checkequal(string(uint64(2) ^ 63), "9223372036854775808");
assert_checkequal(string(1 - 2 * %s + %s ^ 12), "1 -2s +s¹²");
assert_checkequal(string(1 / (1 + %s)), [" 1  "; "────"; "1 +s"]);
format("v", 6);
assert_checkequal(string([%pi 12345]), ["3.142" "1.D+04"]);
format("e", 10);
assert_checkequal(string(2), "2.000D+00");
format("v", 10);

assert_checkequal(sci2exp([1 -2; %nan %inf]), "[1,-2;%nan,%inf]");
assert_checkequal(sci2exp(int8(1:2), "x"), "x = int8([1,2])");

// What sci2exp writes evaluates to the same value.
format("v", 25);
values = list([], %pi, [1 + %i; -%i], "a""b''c" + ascii(10), [%t %f], uint16([1; 2]), [1 - %s, (2 + %i) * %s ^ 3], ..
              %z / (2 + %z), ones(2, 1, 2), list(1, list()), tlist(["t" "a"], 1), mlist("m"), {1, "a"; [], {2}}, ..
              struct("a", {1; 2}), struct("c", {{1, 2}}), struct());
for value = values
    assert_checkequal(evstr(sci2exp(value)), value);
end
code = sci2exp([1:20; 21:40], "wrapped", 24);
assert_checktrue(length(code) <= 24);
execstr(code);
assert_checkequal(wrapped, [1:20; 21:40]);

function [total, count] = add_up(x)
    total = sum(x);
    count = length(x);
endfunction
[outputs, inputs, body] = string(add_up);
assert_checkequal([outputs, inputs], ["total" "count" "x"]);
assert_checkequal(stripblanks(body(3)), "count = length(x);");
execstr("function y = halve(x), y = x / 2; end");
[outputs, inputs, body] = string(halve);
assert_checkequal(body, [" "; "y = x / 2;"; " "]);
execstr(sci2exp(add_up, "copy"));
assert_checkequal(copy(1:3), 6);
