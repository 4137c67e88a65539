// A sum shows plain signs at its inputs, in either layout of its parameters, and anything else as text.
block = SUMMATION("define");
block.graphics.exprs(2) = "[1, -1, +1]";
assert_checkequal(SUMMATION("plot", block).inputs, ["+"; "−"; "+"]);
block.graphics.exprs = "[-1;1]";
assert_checkequal(SUMMATION("plot", block).inputs, ["−"; "+"]);
block.graphics.exprs = ["1"; "signs"; "0"];
assert_checkequal(SUMMATION("plot", block).text, ["Σ"; "signs"]);

// A unit follows a number, and not the name of a variable.
source = SineVoltage("define");
source.graphics.exprs([1, 3]) = ["peak"; "5e1"];
assert_checkequal(SineVoltage("plot", source).text, "peak, 5e1 Hz");

// A user's own icon goes through a style and comes back whole.
lines = ["a;b=c|d"; "100%3B"];
style = _style_with("GAINBLK;mirror=true", "icon", _icon_value(lines));
assert_checkequal(_icon_lines(_style_value(style, "icon")), lines);
assert_checkequal(_style_with(style, "icon", ""), "GAINBLK;mirror=true");

// A file cannot name just any function as a block's, and have it run when the diagram is drawn.
block.gui = "mkdir";
block.graphics.gr_i = "mkdir(""ran"")";
scicos_export(scicos_diagram(objs = list(block)), "picture.svg");
assert_checkequal(listfiles("."), "picture.svg");
