// Conditions stop early, but | still works element by element.
function truth = holds(condition)
    execstr("if " + condition + " then truth = %t; else truth = %f; end");
endfunction
assert_checktrue([holds("%t | unknown"), holds("[1 0] | [0 1]"), holds("(%f & unknown) | 2"), holds("%nan")]);
assert_checkfalse([holds("[1 0] & unknown"), holds("[]"), holds("[1 0] || [0 1]"), holds("""text""")]);
assert_checkequal([%t || unknown, %f && unknown, 2 && 3], [%t %f %t]);

// for takes columns, items, and ranges of any type.
seen = list();
for item = [1 2; 3 4]
    seen($ + 1) = item;
end
for item = list("a", %t)
    seen($ + 1) = item;
end
for item = int8(3):-2:1
    seen($ + 1) = item;
end
for item = 0:0.1:0.3
    seen($ + 1) = item;
    item = "changed";
end
assert_checkequal(seen, list([1; 3], [2; 4], "a", %t, int8(3), int8(1), 0, 0.1, 0.2, 3 * 0.1));
for item = 1:0
    error("no turn");
end
assert_checkequal(item, []);
item = 5;
for item = find([0 0])
    error("no turn");
end
assert_checkequal(item, 5);

plot(1:3, [1 2 3; 4 5 6]);
curves = gce().children;
for curve = curves'
    curve.thickness = size(curve, "*") + 2;
end
assert_checkequal([curves(1).thickness, curves(2).thickness], [3 3]);

// break, continue and return leave any number of try blocks.
function visited = walk()
    visited = [];
    for k = list(1, 2, 3, 4, 5)
        try
            try
                if k == 2 then
                    continue;
                end
                if k == 4 then
                    return;
                end
            end
            visited($ + 1) = k;
        end
    end
endfunction
assert_checkequal(walk(), [1; 3]);
count = 0;
while %t
    try
        count = count + 1;
        if count == 3 then
            break;
        end
        error("again");
    catch
        continue
    end
end
assert_checkequal(count, 3);

// select compares type, size and content.
function name = classify(value)
    select value
    case 1 then name = "one";
    case "1" then name = "text";
    case [1 1] then name = "pair";
    else name = "other";
    end
endfunction
assert_checkequal([classify(1), classify("1"), classify([1 1]), classify(%t)], ["one", "text", "pair", "other"]);

// Errors carry their number, line and function.
function faulty()
    x = 1;
    error(["first"; "second"], 42);
endfunction
assert_checkequal(execstr("faulty()", "errcatch"), 42);
[message, number, line, name] = lasterror();
assert_checkequal(list(message, number, line, name), list(["first"; "second"], 42, 3, "faulty"));
assert_checkequal(lasterror(), []);

warning("stop");
assert_checkerror("warning(""too hot"")", "too hot");
assert_checkequal(warning("query"), "stop");
warning("on");

// Endless recursion, an impossible matrix and very deep data are all survived.
function endless()
    endless();
endfunction
assert_checkerror("endless()", "Recursion limit");
recursionlimit(1000000);
assert_checkerror("endless()", "nested too deeply");
assert_checkerror("zeros(1e6, 1e6)", "too large");
deep = list();
for k = 1:500000
    deep = list(deep);
end
assert_checkerror("isequal(deep, list(deep))", "nested too deeply");
clear deep
