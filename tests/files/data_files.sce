// One table, saved in many ways, must read the same through every reader.
table = [0, 1.5; 0.001, -20];

function save_bytes(bytes)
    fd = mopen("données 1.TXT", "wb");
    mput(bytes, "uc", fd);
    mclose(fd);
endfunction

function check_readers()
    path = "données 1.TXT";
    assert_checkequal(fscanfMat(path), table);
    assert_checkequal(read(path, -1, 2), table);
    unit = file("open", path, "old");
    assert_checkequal(read(unit, 2, 2), table);
    file("close", unit);
    assert_checkequal(csvRead(path), table);
endfunction

function bytes = joined(lines, line_end)
    bytes = ascii(strcat(lines, ascii(line_end)));
endfunction

plain = ["0,1.5"; "0.001,-20"];
no_break = ascii([194, 160]);
tab = ascii(9);
spellings = list(plain, ..
    ["0;1,5"; "0,001;-20"], ..
    ["0" + tab + "1,5"; "1,0E-03" + tab + "-20"], ..
    ["0; 1.5"; "1D-3; −20"], ..
    ["Run of March"; ""; "0,1.5"; ","; ""; "0.001,-20"; ""], ..
    ["0," + no_break + "1.5"; """0.001"",-20" + no_break]);
for lines = spellings
    for line_end = list(10, [13, 10], 13)
        save_bytes(joined(lines, line_end));
        check_readers();
    end
end

bytes = joined(plain, [13, 10]);
encodings = list([239, 187, 191, bytes], [255, 254, bytes .*. [1, 0]], [254, 255, bytes .*. [0, 1]], ..
    bytes .*. [1, 0], [233, 116, 233, 10, bytes, 160]);
for encoded = encodings
    save_bytes(encoded);
    check_readers();
    fd = mopen("données 1.TXT");
    assert_checkequal(part(mgetl(fd)($), 1:9), "0.001,-20");
    mclose(fd);
end
save_bytes([128, 32, 233]);
assert_checkequal(mgetl("données 1.TXT"), "€ é");

mputl(["time level"; "0 1,5"; "0,001 -20"], "a.txt");
[x, title] = fscanfMat("a.txt");
assert_checkequal(list(x, title), list(table, "time level"));
mputl(["1,5"; "2"], "a.txt");
assert_checkequal(fscanfMat("a.txt"), [1.5; 2]);

// What cannot be read for sure is refused, with its line.
function check_refused(lines, message)
    mputl(lines, "a.txt");
    assert_checkerror("fscanfMat(""a.txt"")", message);
endfunction
check_refused(["1,5"; "2,5"], "a.txt, line 1: ""1,5"" may be two numbers");
check_refused(["1 2"; ""; "3 x"], "line 3: ""x"" is not a number");
check_refused(["n/a 2"; "3 4"], "line 1: ""n/a"" is not a number");
check_refused([",2"; "3,4.5"], "line 1: a field is empty");
check_refused(["about 1,2,3"; "4,5,6"], "line 1");
check_refused(["1 2"; "#DIV/0! 4"], "line 2: ""#DIV/0!"" is not a number");
check_refused(["1 2"; "3"], "line 2: it has 1 numbers");
check_refused(["1;2;3"; "1;;3"], "line 2: a field is empty");
check_refused("1,234.5 2,345.6", """1,234.5"" is not a number");
check_refused("1 234,5;2", """1 234,5"" is not a number");
save_bytes([1, 0, 0, 7, 8, 9, 3, 4]);
assert_checkerror("mgetl(""données 1.TXT"")", "binary data");

fprintfMat("a.txt", [1, %nan; -%inf, 2.5], "%.1f", "title");
assert_checkequal(mgetl("a.txt"), ["title"; "1.0 Nan "; "-Inf 2.5 "]);
assert_checkerror("fprintfMat(""a.txt"", 1, ""%s"")", "not a format for one number");
