// Prints doc/block-reference.md from the help and the dialog of each block. `make reference` runs it.

// Markdown would take these signs for emphasis, links, tags or table cells.
function text = escaped(text)
    for symbol = ["\", "*", "|", "<", "[", "$"]
        text = strsubst(text, symbol, "\" + symbol);
    end
endfunction

// The public interfacing functions in a folder.
function names = blocks_of(folder)
    names = [];
    for path = listfiles(folder + "/*.sci")'
        lines = mgetl(path);
        for line = lines(grep(lines, "/^function .*= [A-Za-z]\w*\(job/", "r"))'
            [first, last, whole, name] = regexp(line, "/= (\w+)\(/");
            names($ + 1) = name;
        end
    end
    [sorted, order] = gsort(convstr(names, "u"), "g", "i");
    names = names(order);
endfunction

// The text of the help, between the call forms and the example.
function lines = description_of(name)
    lines = strsplit(_help_text(name), ascii(10));
    lines = lines(find(lines == "", 1) + 1:find(lines == "Example:", 1) - 1);
endfunction

function text = ports_of(name)
    block = evstr(name + "(""define"")");
    model = block.model;
    pins_in = sum(block.graphics.in_implicit == "I");
    pins_out = sum(block.graphics.out_implicit == "I");
    counts = [size(model.in, "*") - pins_in, size(model.out, "*") - pins_out, size(model.evtin, "*"), ..
              size(model.evtout, "*"), pins_in + pins_out];
    kinds = ["input", "output", "event input", "event output", "pin"];
    kinds = kinds + ["", "s"](1 + (counts > 1));
    text = "none";
    if or(counts > 0) then
        text = strcat(string(counts(counts > 0)) + " " + kinds(counts > 0), ", ");
    end
endfunction

function print_block(name)
    mprintf("\n### %s\n\n", name);
    mprintf("%s\n", escaped(description_of(name)));
    mprintf("\nPorts: %s.\n", ports_of(name));
    fields = block_fields(name);
    if isempty(fields) then
        return
    end
    defaults = "`" + strsubst(fields(:, 3), "|", "\|") + "`";
    defaults(stripblanks(fields(:, 3)) == "") = "";
    mprintf("\n| parameter | type | default |\n| --- | --- | --- |\n");
    mprintf("| %s | %s | %s |\n", escaped(fields(:, 1)), fields(:, 2), defaults);
endfunction

library = get_absolute_file_path("block_reference.sce") + "../macros/scicos_blocks/";
entries = listfiles(library);
palettes = entries(isdir(library + entries))';

mprintf("%s\n", ["# Block reference"
                 ""
                 "`make reference` writes this page from the help and the dialog of each block. Parameters are in"
                 "the order of `graphics.exprs`, and ports are those that the defaults give. [Blocks](blocks.md) has"
                 "the rules that they share, and the meaning of the [types](blocks.md#types-of-parameters)."
                 ""
                 "| palette | blocks |"
                 "| --- | --- |"]);
for palette = palettes
    names = blocks_of(library + palette);
    mprintf("| %s | %s |\n", palette, strcat("[" + names + "](#" + convstr(names) + ")", " "));
end
for palette = palettes
    mprintf("\n## %s palette\n", palette);
    for name = blocks_of(library + palette)'
        print_block(name);
    end
end
