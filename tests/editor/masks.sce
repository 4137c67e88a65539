// A mask is read back as it was given, and with no variables it leaves a plain super block.
level = scicos_add(scicos_diagram(), "SUPER_f");
request = struct("number", 1, "title", "Filter");
[request.names, request.labels, request.texts] = (["k"; "tau"], ["Gain"; "Lag"], ["2"; "0.1"]);
masked = _edit_mask(level, request);
[masked, shown] = _edit_read_mask(masked, request);
assert_checkequal(shown.title, "Filter");
assert_checkequal(shown.variables(2), struct("name", "tau", "label", "Lag", "text", "0.1"));

request.names = ["k"; "k"];
assert_checkerror("_edit_mask(level, request)", "k is there twice");
request.names = ["k"; "2x"];
assert_checkerror("_edit_mask(level, request)", "cannot be the name");
request.names = [];
assert_checkequal(_edit_mask(masked, request).objs(1).gui, "SUPER_f");
