// What the File menu needs: folders, demos, and the files that it writes.

function diagram = _for_saving(diagram, name)
    diagram = _purged(diagram);
    diagram.props.title = name;
endfunction

function [level, result] = _edit_list_folder(level, request)
    folder = pwd();
    if request.folder <> "" then
        folder = fullpath(request.folder);
    end
    if ~isdir(folder) then
        error("There is no folder " + folder + ".");
    end
    result = struct("folder", folder);
    result.entries = list();
    for name = listfiles(folder)'
        result.entries($ + 1) = struct("name", name, "isFolder", isdir(fullfile(folder, name)));
    end
endfunction

// "folder", "file", or "" when there is neither.
function [level, result] = _edit_file_kind(level, request)
    result = "";
    if isdir(request.file) then
        result = "folder";
    elseif isfile(request.file) then
        result = "file";
    end
endfunction

function [level, result] = _edit_list_demos(level, request)
    result = list();
    for row = _demo_diagrams()'
        result($ + 1) = struct("file", row(1), "name", row(2), "description", row(3));
    end
endfunction

// C for the super block at this path in the main diagram, or with no path for all of it.
function [level, result] = _edit_generate(level, request)
    options = struct("main", request.withMain);
    if ~isempty(request.block) then
        options.block = request.block;
    end
    result = _text_of(scicos_generate_c(level, request.folder, options));
endfunction

function [level, result] = _edit_export(level, request)
    result = [];
    scicos_export(level, request.file);
endfunction
