fd = mopen("a.txt", "w");
mfprintf(fd, "%d %s\n", [1; 2], ["a"; "é"]);
mputl("three", fd);
mputstr("four", fd);
assert_checkerror("mgetl(fd)", "not open for reading");
assert_checkequal(mgetl("a.txt"), ["1 a"; "2 é"; "three"; "four"]);
mclose(fd);
assert_checkerror("mputl(""a"", fd)", "no file is open");

fd = mopen("a.txt");
assert_checkequal(mgetl(fd, 2), ["1 a"; "2 é"]);
assert_checkequal(mgetstr(3, fd), "thr");
assert_checkequal(meof(fd), 0);
assert_checkequal(mgetl(fd), ["ee"; "four"]);
assert_checkequal(meof(fd), 1);
assert_checkequal(mgetl(fd), []);
[units, kinds, paths] = file(fd);
assert_checkequal([kinds, paths], ["C", fullpath("a.txt")]);
mclose("all");
assert_checkequal(file(), [0, 5, 6]);

assert_checkerror("mopen(""missing.txt"")", "cannot open missing.txt");
[fd, status] = mopen("missing.txt");
assert_checkequal(status, -2);
assert_checkerror("mopen(""a.txt"", ""z"")", "argument 2");

// Byte order and sizes.
fd = mopen("a.bin", "w+b");
mput(258, "usb", fd);
mput([-2, 3], "s", fd);
mput(1, "fb", fd);
mput(%pi, "d", fd);
assert_checkequal(mtell(fd), 18);
mseek(0, fd);
assert_checkequal(mget(10, "uc", fd), [1, 2, 254, 255, 3, 0, 63, 128, 0, 0]);
assert_checkequal(mget(1e9, "d", fd), %pi);
mseek(2, fd);
assert_checkequal(mgeti(2, "s", fd), int16([-2, 3]));
mclose(fd);

// A text header does not make the binary data after it text.
fd = mopen("picture.pgm", "wb");
mputl("P5", fd);
mput([13, 10, 233, 1], "uc", fd);
mclose(fd);
fd = mopen("picture.pgm");
assert_checkequal(mgetl(fd, 1), "P5");
assert_checkequal(mget(4, "uc", fd), [13, 10, 233, 1]);
mclose(fd);

// A full disk is an error.
fd = mopen("/dev/full", "w");
mputl("lost", fd);
assert_checkerror("mclose(fd)", "No space left");
