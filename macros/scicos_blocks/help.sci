// What `help` adds for a block: a table of its parameters, in the order of graphics.exprs.
function _help_appendix(name)
    if isempty(strindex(_help_text(name), name + "(job, block)")) then
        return
    end
    fields = block_fields(name);
    if isempty(fields) then
        return
    end
    mprintf("\nParameters, with their types and defaults:\n");
    for k = 1:size(fields, 1)
        mprintf("    %d. %s: %s", k, fields(k, 1), fields(k, 2));
        if stripblanks(fields(k, 3)) <> "" then
            mprintf(" = %s", fields(k, 3));
        end
        mprintf("\n");
    end
endfunction
