// Seeded properties of the printf and scanf format parsers.
rand("seed", 20);

function item = pick(choices)
    item = choices(1 + floor(rand() * size(choices, "*")));
endfunction

// What printf writes, scanf reads back, whatever the flags and the width.
for trial = 1:300
    layout = "%" + pick(["", "-", "+", " ", "0"]) + pick(["", "3", "30"]);
    whole = round((rand() - 0.5) * 10^(9 * rand()));
    x = (rand() - 0.5) * 10^(600 * rand() - 300);
    word = pick(["a", "été", "%d", "a\nb"]);
    text = msprintf(layout + "d ;" + layout + ".17g ;" + layout + "s", whole, x, word);
    [n, whole_again, x_again, word_again] = msscanf(text, "%d ;%lg ;%s");
    assert_checkequal(list(n, whole_again, x_again, word_again), list(3, whole, x, word));
end

// A width is a least length in characters, and adds nothing but spaces.
for trial = 1:100
    width = 1 + floor(20 * rand());
    word = strcat(repmat("µ", 1, 1 + floor(10 * rand())));
    text = msprintf("%*s", width, word);
    assert_checkequal(length(text), max(width, length(word)));
    assert_checkequal(stripblanks(text), word);
end

// Any format at all gives a result or an error that names the function.
pieces = ["%", "%", "%", "d", "s", "f", "c", "n", "l", "*", ".", "-", "0", "7", "$", "[", "]", "^", "\", " ", "é"];
for trial = 1:2000
    layout = strcat(pieces(1 + floor(rand(1, 1 + floor(8 * rand())) * size(pieces, "*"))));
    if execstr("text = msprintf(layout, 3, ""é"", 2.5)", "errcatch") == 0 then
        assert_checkequal(type(text), 10);
    else
        assert_checkequal(part(lasterror()(1), 1:9), "msprintf:");
    end
    if execstr("[n, first] = msscanf(""-7.5 é]"", layout)", "errcatch") == 0 then
        assert_checktrue(n >= -1 & n <= length(strindex(layout, "%")));
    else
        assert_checkequal(part(lasterror()(1), 1:8), "msscanf:");
    end
end
