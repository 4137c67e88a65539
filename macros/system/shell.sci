// [lines, status, errors] = unix_g(command)
//
// Runs a command of the shell, and gives the lines that it printed, its exit status, and its error messages.
// Example:
// unix_g("echo one; echo two")
function [lines, status, errors] = unix_g(command)
    _check_argument("unix_g", 1, command, "string scalar");
    path = tempname("errors");
    quoted = "''" + strsubst(path, "''", "''\''''") + "''";
    [lines, status] = _command_output("exec 2>" + quoted + ascii(10) + command);
    errors = mgetl(path);
    deletefile(path);
    if argn(1) < 3 then
        mputl(errors, 0);
    end
endfunction

// unix_s(command)
//
// Runs a command of the shell in silence. Its failure is an error.
// Example:
// unix_s("true")
function unix_s(command)
    _checked_command("unix_s", command);
endfunction

// unix_w(command)
//
// Runs a command of the shell and prints its output. Its failure is an error.
// Example:
// unix_w("echo done")
function unix_w(command)
    mputl(_checked_command("unix_w", command), %io(2));
endfunction

function lines = _checked_command(name, command)
    _check_argument(name, 1, command, "string scalar");
    [lines, status, errors] = unix_g(command);
    if status <> 0 then
        error([msprintf("%s: the command ended with the status %d.", name, status); errors]);
    end
endfunction

// [name, options] = getversion()
// numbers = getversion("scilab")
//
// The version of the Scilab language that Scilet follows, as a name or as [major, minor, patch, 0].
// Example:
// getversion("scilab")
function [version, options] = getversion(module, form)
    version = "scilab-6.1.1";
    options = "scilet";
    if argn(2) > 0 then
        _check_argument("getversion", 1, module, "string scalar");
    end
    if argn(2) == 1 then
        version = [6, 1, 1, 0];
    end
endfunction
