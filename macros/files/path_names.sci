// Paths as text. None of these functions looks at the disk.

// separator = filesep()
//
// The character between the folders of a path.
// Example:
// "data" + filesep() + "run1.csv"
function separator = filesep()
    separator = "/";
endfunction

// separator = pathsep()
//
// The character between the paths of a list such as PATH.
// Example:
// pathsep()
function separator = pathsep()
    separator = ":";
endfunction

// [folder, name, extension] = fileparts(paths)
// part = fileparts(paths, which)
//
// Splits paths. The folder keeps its last slash and the extension its dot. which is "path", "fname" or "extension".
// Example:
// [folder, name, extension] = fileparts("data/run1.csv")
function [folder, name, extension] = fileparts(paths, which)
    if ~isempty(paths) then
        _check_argument("fileparts", 1, paths, "string");
    end
    paths = strsubst(paths, "\", "/");
    folder = strsubst(paths, "|[^/]+$|", "", "r");
    leaf = strsubst(paths, "|^.*/|", "", "r");
    name = strsubst(leaf, "/(?<=.)\.[^.]*$/", "", "r");
    extension = strsubst(leaf, "/^.+(?=\.[^.]*$)|^.[^.]*$/", "", "r");
    if argn(2) == 2 then
        parts = list(folder, name, extension);
        folder = parts(_choice_of("fileparts", 2, which, ["path", "fname", "extension"]));
    end
endfunction

// names = basename(paths)
//
// The names of files, without folder and extension.
// Example:
// basename("data/run1.csv")
function names = basename(paths, convert, expand)
    names = fileparts(paths, "fname");
endfunction

// extensions = fileext(paths)
//
// The extensions of files, with their dot.
// Example:
// fileext("data/run1.csv")
function extensions = fileext(paths)
    extensions = fileparts(paths, "extension");
endfunction

// folders = dirname(paths)
//
// The folders that hold these files, with no slash at the end; "." for a bare name.
// Example:
// dirname("data/run1.csv")
function folders = dirname(paths, convert, expand)
    folders = fileparts(strsubst(paths, "|(?<=.)[/\\]+$|", "", "r"), "path");
    folders = strsubst(strsubst(folders, "", "."), "|(?<=.)/$|", "", "r");
endfunction

// path = fullfile(folder, ..., name)
//
// Joins the parts of a path, with one slash between each two.
// Example:
// fullfile("data", "2024", "run1.csv")
function path = fullfile(varargin)
    if length(varargin) == 0 then
        error("fullfile: needs at least 1 argument.");
    end
    for i = 1:length(varargin)
        _check_argument("fullfile", i, varargin(i), "string");
    end
    path = varargin(1);
    for i = 2:length(varargin)
        if and(path == "") then
            path = varargin(i);
        elseif or(varargin(i) <> "") then
            path = strsubst(path, "|/+$|", "", "r") + "/" + strsubst(varargin(i), "|^/+|", "", "r");
        end
    end
    path = strsubst(path, "\", "/");
endfunction

// converted = pathconvert(paths, trailing, expand, style)
//
// Paths with slashes, or with backslashes when style is "w". They end with one unless trailing is %f.
// A leading SCI, TMPDIR or ~ is replaced unless expand is %f.
// Example:
// pathconvert("data\run1.csv", %f)
function paths = pathconvert(paths, trailing, expand, style)
    given = argn(2);
    paths = strsubst(paths, "\", "/");
    if given < 3 || expand then
        for i = 1:size(paths, "*")
            paths(i) = _expand_path(paths(i));
        end
    end
    paths = strsubst(paths, "|/$|", "", "r");
    if (given < 2 || trailing) && size(paths, "*") > 0 then
        paths = paths + "/";
    end
    if given == 4 && style == "w" then
        paths = strsubst(paths, "/", "\");
    end
endfunction

// flags = is_absolute_path(paths)
//
// Whether each path starts from the root or the home folder.
// Example:
// is_absolute_path(["/etc", "data"])
function flags = is_absolute_path(paths)
    _check_argument("is_absolute_path", 1, paths, "string");
    first = part(stripblanks(paths, %t), 1);
    flags = first == "/" | first == "~";
endfunction

// [long, converted] = getlongpathname(paths)
//
// The paths unchanged: only Windows has short names.
// Example:
// getlongpathname(TMPDIR)
function [paths, converted] = getlongpathname(paths)
    _check_argument("getlongpathname", 1, paths, "string");
    converted = paths <> paths;
endfunction

// [short, converted] = getshortpathname(paths)
//
// The paths unchanged: only Windows has short names.
// Example:
// getshortpathname(TMPDIR)
function [paths, converted] = getshortpathname(paths)
    [paths, converted] = getlongpathname(paths);
endfunction

// relative = getrelativefilename(folder, path)
//
// The way from a folder to a file.
// Example:
// getrelativefilename("/data/run1", "/data/run2/log.csv")
function relative = getrelativefilename(folder, path)
    _check_argument("getrelativefilename", 1, folder, "string scalar");
    _check_argument("getrelativefilename", 2, path, "string scalar");
    from = tokens(fullpath(folder), "/");
    to = tokens(fullpath(path), "/");
    while size(from, "*") > 0 && size(to, "*") > 1 && from(1) == to(1)
        from(1) = [];
        to(1) = [];
    end
    up = repmat("..", size(from, "*"), 1);
    relative = strcat([up; to], "/");
endfunction
