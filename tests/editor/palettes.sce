// Palettes that scripts make.
pal = xcosPalAddBlock(xcosPal("Mine"), "BIGSOM_f");
gain = GAINBLK("define");
gain.graphics.exprs = "k";
pal = xcosPalAddBlock(pal, gain);
assert_checkequal(pal.blockNames, ["BIGSOM_f", "GAINBLK"]);

xcosPalExport(pal, "Course.cosf");
assert_checktrue(xcosPalAdd("Course.cosf", "Year 1"));
assert_checkequal(_palette_named("Year 1 / Course").blocks(2).graphics.exprs, "k");
xcosPalDelete(["Year 1", "Course"]);
assert_checkerror("xcosPalDelete(""Course"")", "there is no palette");

assert_checkerror("xcosPalAddBlock(pal, ""disp(1)"")", "not the name of an interfacing function");
assert_checkerror("xcosPalAdd(3)", "must be a palette");
