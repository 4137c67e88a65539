// The palettes that are made in the editor. Each is a diagram in the configuration's folder "palettes", whose context
// loads its interfacing functions.

function diagram = _with_palette_blocks(diagram, blocks)
    for block = blocks
        k = length(diagram.objs);
        block.graphics.sz = _drawn_size(block.graphics);
        block.graphics.orig = 20 + 100 * [modulo(k, 6), floor(k / 6)];
        diagram.objs(k + 1) = _renumbered(block, []);
    end
endfunction

function files = _palette_files()
    files = [];
    if ~isdir(_palette_folder()) then
        return
    end
    for name = gsort(listfiles(_palette_folder()), "g", "i")'
        if or(fileext(name) == [".cos", ".cosf", ".xcos", ".zcos"]) then
            files = [files, fullfile(_palette_folder(), name)];
        end
    end
endfunction

function diagrams = _saved_palettes()
    diagrams = list();
    for file = _palette_files()
        try
            diagrams($ + 1) = scicos_read(file);
            diagrams($).props.title = basename(file);
        catch
            warning(lasterror());
        end
    end
endfunction

function loaders = _palette_loaders()
    loaders = [];
    for diagram = _saved_palettes()
        guarded = ["try"; diagram.props.context(:); "catch"; "warning(lasterror());"; "end"];
        loaders = [loaders; _text_of(guarded)];
    end
endfunction

function palettes = _user_palettes()
    global %xcos_palettes
    palettes = list();
    for pal = %xcos_palettes
        palettes($ + 1) = pal;
    end
    for diagram = _saved_palettes()
        palettes = _palettes_without(palettes, diagram.props.title(1));
        palettes($ + 1) = xcosPal(diagram);
    end
endfunction

function found = _palette_named(name)
    for found = _user_palettes()
        if found.name == name then
            return
        end
    end
    error("There is no palette """ + name + """.");
endfunction

// The saved palette of this name, or a new one with the blocks that xcosPalAdd gave it.
function [diagram, file] = _palette_file(name)
    if name == "" || ~isempty(strindex(name, ["/", "\"])) then
        error("A palette that is saved needs a name with no slash in it.");
    end
    mkdir(_palette_folder());
    file = fullfile(_palette_folder(), name + ".cos");
    for saved = _palette_files()
        if basename(saved) == name then
            file = saved;
        end
    end
    if isfile(file) then
        diagram = _purged(scicos_read(file));
        return
    end
    diagram = scicos_diagram();
    for pal = _user_palettes()
        if pal.name == name then
            diagram = _with_palette_blocks(diagram, pal.blocks);
        end
    end
endfunction

// Adds blocks of the diagram, or else (AddNew) the block of an interfacing function, which a file may define.
function [level, result] = _edit_add_to_palette(level, request)
    result = [];
    [diagram, file] = _palette_file(request.palette);
    blocks = list();
    for k = request.numbers
        if typeof(level.objs(k)) == "Block" && ~_is_split(level.objs(k)) then
            blocks($ + 1) = level.objs(k);
        end
    end
    if request.file <> "" then
        exec(request.file, -1);
        loader = "exec(" + sci2exp(fullpath(request.file)) + ", -1);";
        if ~or(diagram.props.context == loader) then
            diagram.props.context = [diagram.props.context(:); loader];
        end
    end
    if request.name <> "" then
        blocks($ + 1) = _defined_block(request.name);
    end
    scicos_write(file, _with_palette_blocks(diagram, blocks));
endfunction

function [level, result] = _edit_remove_from_palette(level, request)
    result = [];
    [diagram, file] = _palette_file(request.palette);
    blocks = xcosPal(diagram).blocks;
    blocks(request.place) = null();
    diagram.objs = list();
    scicos_write(file, _with_palette_blocks(diagram, blocks));
endfunction
