// library = ilib_for_link(names, files, libraries, language)
// library = ilib_for_link(names, files, libraries, language, "", loader, name, ldflags, cflags, fflags, cc)
//
// Compiles C, C++ or Fortran files into a shared library in the current folder. It also writes loader.sce,
// which links the named functions, and cleaner.sce, which removes what was made. language is "c" or "f".
// libraries are further shared libraries, without their extension. The block headers are on the include path.
// Example:
// mputl("void twice(double *x) { *x *= 2; }", "twice.c");
// ilib_for_link("twice", "twice.c", [], "c");
// exec("loader.sce", -1);
// call("twice", 21, 1, "d", "out", 1)
function library = ilib_for_link(names, files, libraries, language, makefile, loader, name, ldflags, cflags, ..
                                 fflags, cc)
    if argn(2) < 4 then
        error("ilib_for_link: the names, the files, the libraries and the language are needed.");
    end
    _check_argument("ilib_for_link", 1, names, "string");
    _check_argument("ilib_for_link", 2, files, "string");
    if ~isequal(language, "c") & ~isequal(language, "f") then
        error("ilib_for_link: argument 4 must be ""c"" or ""f"".");
    end
    for option = ["loader", "name", "ldflags", "cflags", "fflags", "cc"]
        if ~exists(option, "local") || isempty(evstr(option)) then
            execstr(option + " = """";");
        end
    end
    if loader == "" then
        loader = "loader.sce";
    end
    if name == "" then
        name = names(1);
    end
    library = "lib" + name + getdynlibext();
    path = fullfile(pwd(), library);
    needed = [];
    for other = libraries(:)'
        if other <> "" then
            needed = [needed; fullpath(other + getdynlibext())];
        end
    end
    _build_library(path, files, needed, ldflags, cflags, fflags, cc);
    _write_loader(loader, path, names, language);
endfunction

// The system loads a path only once, so an earlier build is unlinked first.
function _write_loader(loader, path, names, language)
    mputl(["[was_linked, linked_number] = c_link(" + sci2exp(names(1)) + ");"
           "if was_linked then"
           "    ulink(linked_number);"
           "end"
           "clear was_linked linked_number"
           "link(" + sci2exp(path) + ", " + sci2exp(names(:)', 0) + ", " + sci2exp(language) + ");"], loader);
    made = [path; fullpath(loader); fullpath("cleaner.sce")];
    lines = [];
    for file = made'
        lines = [lines; "deletefile(" + sci2exp(file) + ");"];
    end
    mputl(lines, "cleaner.sce");
endfunction

// extension = getdynlibext()
//
// The extension of a shared library.
// Example:
// getdynlibext()
function extension = getdynlibext()
    extension = ".so";
endfunction
