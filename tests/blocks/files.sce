// What the file blocks write, the file blocks and the language read back.
exec(get_absolute_file_path("files.sce") + "fixtures/rig.sci", -1);

ticks = [0.1, 0];
sampling = [1, 0, 1.05];
held_time = "min(floor(10 * t) / 10, 1)";

for layout = ["(3(e14.7,1x))", "*", ""]
    simulate_block("WFILE_f", ["2"; "table"; layout; "2"], "[2 * t; -t]", ticks, sampling);
    check_trace("RFILE_f", ["1"; "[3, 2]"; "table"; layout; "2"], [], [0, 0], held_time + " * [-1, 2]");
    check_events("RFILE_f", ["1"; "2"; "table"; layout; "2"], [], [0, 0], 2, 0:0.1:1);
end
simulate_block("WFILE_f", ["1"; "TMPDIR/table"; "(2f6.2)"; "2"], "-t", [1, 0.5], sampling);
assert_checkequal(mgetl(TMPDIR + "/table"), "  0.50 -0.50");
mputl(["1 2"; "3 x"], "faulty");
check_refused("RFILE_f", ["[]"; "2"; "faulty"; "*"; "2"], [], "line 2");
check_refused("RFILE_f", ["[]"; "2"; "faulty"; ""; "2"], [], "A text file needs a format");
check_refused("RFILE_f", ["[]"; "2"; "absent"; "*"; "2"], [], "cannot read absent");
mputl(["2 1"; "1 1"], "unordered");
check_refused("RFILE_f", ["1"; "2"; "unordered"; "*"; "2"], [], "the date of record 2");

for layout = ["d", "f", "l", "i", "s", "c", "ul", "ui", "us", "uc"]
    simulate_block("WRITEC_f", ["2"; "binary"; layout; "2"; "1"], "[7; round(10 * t)]", ticks, sampling);
    check_trace("READC_f", ["[]"; "2"; "binary"; layout; "2"; "9"; "3"; "1"], [], ticks, ..
                "min(floor(10 * t) + 2, 10)");
end
simulate_block("WRITEC_f", ["2"; "binary"; "s"; "2"; "1"], "[258; 1e9]", [9, 0], sampling);
assert_checkequal(mget(4, "uc", mopen("binary", "rb")), [2, 1, 255, 127]);
mclose("all");
check_refused("WRITEC_f", ["1"; "no/folder"; "d"; "2"; "0"], "1", "cannot write no/folder");

// Mu-law keeps about five bits of each sample.
simulate_block("WRITEAU_f", ["2"; "0"; "sound.au"], "2 * t - 1", ticks, sampling);
check_trace("READAU_f", ["sound.au"; "9"; "0"], [], ticks, "2 * " + held_time + " - 1", 0.04);
file_number = mopen("linear.au", "wb");
mput([hex2dec("2e736e64"), 24, 4, 3, 8000, 2], "uib", file_number);
mput([-16384, 5], "sb", file_number);
mclose(file_number);
check_trace("READAU_f", ["linear.au"; "9"; "0"], [], ticks, "-0.5 * ones(t)");

// A data file under SCI/ is also looked for in the folder of an installed Scilab.
mkdir("installed");
mputl("7 8", "installed/samples");
setenv("SCI", pwd() + "/installed");
check_trace("RFILE_f", ["[]"; "2"; "SCI/samples"; "*"; "2"], [], ticks, "8 * ones(t)");
