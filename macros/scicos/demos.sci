// A demo is a script whose first line describes it. Most have a diagram of the same name.

// demos()
// demos(name)
//
// Lists the demos, or runs one.
// Example:
// demos()
// demos("ball_in_a_box")
function demos(name)
    table = _demo_table();
    if argn(2) == 0 then
        mprintf("%-22s%s\n", table(:, 2), table(:, 3));
        mprintf("\ndemos(""NAME"") runs one. The editor opens their diagrams from File > Demos.\n");
        mprintf("Their files are in %s\n", _demo_folder());
        return
    end
    _check_argument("demos", 1, name, "string scalar");
    if and(table(:, 2) <> name) then
        error("demos: there is no demo """ + name + """. demos() lists them.");
    end
    // In this scope, the script's variables would count as a macro's, which lincos and its kin do not see.
    _call_outside(exec, table(table(:, 2) == name, 1), -1);
endfunction

// Beside the program where it was built, or where `make install` puts it.
function folder = _demo_folder()
    for folder = [_program_folder() + "/demos/", SCI + "/share/scilet/demos/"]
        if isfile(folder + "sine_and_scope.sce") then
            return
        end
    end
    error("demos: they are not installed in " + folder + ".");
endfunction

// A row for each demo: the path of its script, its name and its description.
function table = _demo_table()
    folder = _demo_folder();
    table = [];
    for script = gsort(findfiles(folder, "*.sce"), "g", "i")(:)'
        table = [table; folder + script, basename(script), part(mgetl(folder + script, 1), 4:$)];
    end
endfunction

// The same for the demos that have a diagram, with its path.
function table = _demo_diagrams()
    table = _demo_table();
    table(:, 1) = _demo_folder() + table(:, 2) + ".cosf";
    table = table(isfile(table(:, 1)), :);
endfunction
