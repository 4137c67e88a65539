// Listing and deleting files by pattern.

// names = ls(patterns)
//
// Another name for listfiles.
// Example:
// ls("*.sce")
function names = ls(varargin)
    names = listfiles(varargin(:));
endfunction

// names = findfiles(folder, pattern)
//
// The names in a folder, by default the current one, that match a pattern with * and ?.
// Example:
// findfiles(".", "*.sce")
function names = findfiles(folder, pattern)
    if argn(2) < 1 then
        folder = ".";
    end
    if argn(2) < 2 then
        pattern = "*";
    end
    _check_argument("findfiles", 1, folder, "string scalar");
    _check_argument("findfiles", 2, pattern, "string scalar");
    names = [];
    if pattern == "*" & isdir(folder) then
        names = listfiles(folder);
    elseif isdir(fullfile(folder, pattern)) then
        names = pattern;
    else
        names = strsubst(listfiles(fullfile(folder, pattern)), "|^.*/|", "", "r");
    end
endfunction

// listing = dir(pattern)
//
// What listfiles finds, with the fields name, date (seconds since 1970), bytes and isdir.
// Example:
// mputl("abc", "a.txt"); listing = dir("*.txt"); listing.bytes
function listing = dir(pattern)
    if argn(2) == 0 then
        pattern = ".";
    end
    _check_argument("dir", 1, pattern, "string scalar");
    names = listfiles(pattern);
    listing = tlist(["dir", "name", "date", "bytes", "isdir"], names, [], [], []);
    if size(names, "*") == 0 then
        return
    end
    paths = names;
    if isdir(pattern) then
        paths = pattern + "/" + names;
    end
    // A broken link alone would give [], where among others it gives a row of %nan.
    facts = fileinfo([paths; "."])(1:$ - 1, :);
    listing.date = facts(:, 6);
    listing.bytes = facts(:, 1);
    listing.isdir = isdir(paths);
endfunction

function %dir_p(listing)
    names = listing.name;
    for i = find(listing.isdir)
        names(i) = names(i) + "/";
    end
    mputl(names, %io(2));
endfunction

// mdelete(patterns)
//
// Deletes the files that match names or patterns with * and ?. Folders stay.
// Example:
// mputl("a", "a.tmp"); mdelete("*.tmp")
function mdelete(patterns)
    _check_argument("mdelete", 1, patterns, "string");
    for pattern = patterns(:)'
        if isfile(pattern) then
            deletefile(pattern);
        elseif ~isdir(pattern) then
            deletefile(listfiles(pattern));
        end
    end
endfunction

// position = newest(paths)
//
// Which of these files was changed last. One that is missing counts as the oldest.
// Example:
// mputl("a", "a.txt"); newest(["missing.txt", "a.txt"])
function position = newest(varargin)
    times = [];
    for paths = varargin
        for path = paths(:)'
            [facts, status] = fileinfo(path);
            times($ + 1) = -%inf;
            if status == 0 then
                times($) = facts(6);
            end
        end
    end
    [latest, position] = max(times);
endfunction
