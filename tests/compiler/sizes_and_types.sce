exec(get_absolute_file_path() + "fixtures/builder.sci", -1);

// Each row of inputs and outputs is [rows, columns, type].
function k = shaped(label, inputs, outputs)
    k = sketch(label, [size(inputs, 1), size(outputs, 1), 0, 0], "");
    fields = ["in", "in2", "intyp"; "out", "out2", "outtyp"];
    for column = 1:size(inputs, 2)
        change(k, fields(1, column), inputs(:, column));
    end
    for column = 1:size(outputs, 2)
        change(k, fields(2, column), outputs(:, column));
    end
endfunction

any = [-1, -2, -1];

transposer = shaped("transposer", any, [-2, -1, -1]);
wire(shaped("source", [], [2, 3, 4]), transposer);
wire(transposer, shaped("sink", any, []));
assert_checkequal(input_of(scicos_compile(finish()), "sink"), int16(zeros(3, 2)));

// Sums are solved in either direction, and upstream.
mux = shaped("mux", [-1, 1, 1; -2, 1, 1], [0, 1, 1]);
demux = shaped("demux", [0, 1, 1], [-1, 1, 1; -1, 1, 1; 1, 1, 1]);
free = shaped("free", [1, 1, 1], [-1, 1, 1]);
wire(shaped("one", [], [1, 1, 1]), free);
wire(shaped("two", [], [2, 1, 1]), mux);
wire(free, [mux, 2]);
wire(mux, demux);
wire(mux, shaped("seven", [7, 1, 1], []));
wire(demux, shaped("half", any, []));
wire(free, shaped("rest", any, []));
cpr = scicos_compile(finish());
assert_checkequal(input_of(cpr, "rest"), zeros(5, 1));
assert_checkequal(input_of(cpr, "half"), zeros(3, 1));

wire(shaped("real", [], [1, 1, 1]), shaped("complex", [1, 1, 2], []));
assert_checkfalse(isreal(input_of(scicos_compile(finish()), "complex")));

// A negative count of surfaces follows the input.
watcher = shaped("watcher", any, []);
source = shaped("source", [], [2, 3, 1]);
change(watcher, "nzcross", -1);
change(source, "dep_ut", [%f, %t]);
wire(source, watcher);
assert_checkequal(scicos_compile(finish()).sim.zcptr, [1; 7; 7]);

// Every conflict is listed.
wire(shaped("pair", [], [2, 1, 1]), shaped("single", [1, 1, 1], []));
wire(shaped("byte", [], [1, 1, 8]), shaped("float", [1, 1, 1], []));
splitter = shaped("splitter", [0, 1, 1], [2, 1, 1; -1, 1, 1]);
wire(shaped("short", [], [2, 1, 1]), splitter);
ring = shaped("ring", any, any);
wire(ring, ring);
shaped("huge", [], [1e6, 1e6, 1]);
scs_m = finish();
for part = ["single (SKETCH): size mismatch: input 1 must be 1x1, but output 1 of pair (SKETCH) is 2x1"
            "float (SKETCH): type mismatch: input 1 must be real, but output 1 of byte (SKETCH) is uint8"
            "splitter (SKETCH): size mismatch: input 1 is 2x1, but its rows must be those of the outputs"
            "ring (SKETCH): nothing fixes the size of output 1"
            "huge (SKETCH): output 1 is 1000000x1000000"]'
    assert_checkerror("scicos_compile(scs_m)", part);
end

shaped("odd", [], [1.5, 1, 9]);
scs_m = finish();
assert_checkerror("scicos_compile(scs_m)", "odd (SKETCH): the size of a port holds 1.5");
assert_checkerror("scicos_compile(scs_m)", "odd (SKETCH): output 1 has the type 9");
