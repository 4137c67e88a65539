// The palettes that scripts make, as in Xcos. They last as long as Scilet runs.

// pal = xcosPal()
// pal = xcosPal(name)
// pal = xcosPal(name, scs_m)
// pal = xcosPal(scs_m)
//
// A new palette: empty, or with the blocks of a diagram. With no name, it takes the diagram's.
// Example:
// pal = xcosPal("Sums");
function pal = xcosPal(name, scs_m)
    if argn(2) == 0 then
        name = "New palette";
    end
    if argn(2) < 2 then
        scs_m = scicos_diagram();
    end
    if typeof(name) == "diagram" then
        [name, scs_m] = ([], name);
    end
    if typeof(scs_m) <> "diagram" then
        error("xcosPal: argument 2 must be a diagram.");
    end
    if isempty(name) then
        name = scs_m.props.title(1);
    end
    _check_argument("xcosPal", 1, name, "string scalar");
    pal = tlist(["palette", "name", "blockNames", "blocks"], name, [], list());
    for object = scs_m.objs
        if typeof(object) == "Block" && ~_is_split(object) then
            pal = xcosPalAddBlock(pal, object);
        end
    end
endfunction

// pal = xcosPalAddBlock(pal, block)
// pal = xcosPalAddBlock(pal, block, image, style)
//
// Adds a block to a palette. It is a value, or the name of an interfacing function. An image and a style are
// accepted and not used: a block looks in the palette as it does in a diagram.
// Example:
// pal = xcosPalAddBlock(xcosPal("Sums"), "BIGSOM_f");
function pal = xcosPalAddBlock(pal, block, image, style)
    _check_palette("xcosPalAddBlock", pal);
    if type(block) == 10 then
        _check_argument("xcosPalAddBlock", 2, block, "string scalar");
        block = _defined_block(block);
    end
    if typeof(block) <> "Block" then
        error("xcosPalAddBlock: argument 2 must be a block, or the name of an interfacing function.");
    end
    pal.blockNames = [pal.blockNames, block.gui];
    pal.blocks($ + 1) = _renumbered(scicos_modernize(block), []);
endfunction

function _check_palette(caller, pal)
    if typeof(pal) <> "palette" then
        error(caller + ": argument 1 must be a palette from xcosPal.");
    end
endfunction

// status = xcosPalAdd(pal)
// status = xcosPalAdd(pal, category)
//
// Shows a palette in the editor, in the place of one of the same name, until Scilet ends. pal may also be a
// file from xcosPalExport, or any diagram's. The words of the category come before the name.
// Example:
// xcosPalAdd(xcosPalAddBlock(xcosPal("Sums"), "BIGSOM_f"));
function [status, message] = xcosPalAdd(pal, category)
    if type(pal) == 10 then
        _check_argument("xcosPalAdd", 1, pal, "string scalar");
        pal = xcosPal(basename(pal), scicos_read(pal));
    end
    _check_palette("xcosPalAdd", pal);
    if argn(2) == 2 && ~isempty(category) then
        _check_argument("xcosPalAdd", 2, category, "string");
        pal.name = strcat([category(:); pal.name], " / ");
    end
    global %xcos_palettes
    %xcos_palettes = _palettes_without(%xcos_palettes, pal.name);
    %xcos_palettes($ + 1) = pal;
    [status, message] = (%t, "");
endfunction

// xcosPalDelete(name)
//
// Takes away a palette that xcosPalAdd has added. The name may be given after the words of its category.
// Example:
// xcosPalAdd(xcosPal("Sums"));
// xcosPalDelete("Sums");
function xcosPalDelete(name)
    _check_argument("xcosPalDelete", 1, name, "string");
    global %xcos_palettes
    others = _palettes_without(%xcos_palettes, strcat(name, " / "));
    if length(others) == length(%xcos_palettes) then
        error("xcosPalDelete: there is no palette """ + strcat(name, " / ") + """.");
    end
    %xcos_palettes = others;
endfunction

function others = _palettes_without(palettes, name)
    others = list();
    for pal = palettes
        if pal.name <> name then
            others($ + 1) = pal;
        end
    end
endfunction

// status = xcosPalExport(pal, path)
//
// Saves a palette as a diagram, in the format that the extension says. xcosPalAdd reads it back, and names it
// after the file.
// Example:
// xcosPalExport(xcosPalAddBlock(xcosPal("Sums"), "BIGSOM_f"), "Sums.cosf");
function [status, message] = xcosPalExport(pal, path)
    _check_palette("xcosPalExport", pal);
    _check_argument("xcosPalExport", 2, path, "string scalar");
    scicos_write(path, _with_palette_blocks(scicos_diagram(), pal.blocks));
    [status, message] = (%t, "");
endfunction
