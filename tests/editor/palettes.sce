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

// The editor changes a saved palette in its own file, whatever the format, and keeps its context in order.
setenv("XDG_CONFIG_HOME", pwd());
mkdir(_palette_folder());
saved = fullfile(_palette_folder(), "Lab.cosf");
lab = scicos_add(scicos_add(scicos_diagram(), "GAINBLK"), "CLR");
lab.props.context = ["z = 1;"; "a = z;"];
scicos_write(saved, lab);
mputl("// no function", "empty.sci");
_edit_add_to_palette([], struct("palette", "Lab", "numbers", [], "name", "MUX", "file", "empty.sci"));
_edit_remove_from_palette([], struct("palette", "Lab", "place", 1));
assert_checkequal(_palette_named("Lab").blockNames, ["CLR", "MUX"]);
assert_checkequal(scicos_read(saved).props.context(1:2), ["z = 1;"; "a = z;"]);
