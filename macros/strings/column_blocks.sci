// A cblock is what the scanf family gives for columns of both numbers and strings: a matrix for each run.

function columns = _block_columns(table)
    columns = list();
    for position = 2:length(table)
        block = getfield(position, table);
        for j = 1:size(block, 2)
            columns($ + 1) = block(:, j);
        end
    end
endfunction

function [rows, columns] = %cblock_size(table, varargin)
    model = [];
    if length(table) > 1 then
        model = zeros(size(getfield(2, table), 1), length(_block_columns(table)));
    end
    if argn(1) == 2 then
        [rows, columns] = size(model);
    else
        rows = size(model, varargin(:));
    end
endfunction

function result = %cblock_e(i, j, table)
    if argn(2) <> 3 then
        error("A table that a scanf function read takes two indices: rows and columns.");
    end
    columns = _block_columns(table);
    positions = 1:length(columns);
    blocks = list();
    for position = positions(j)
        column = columns(position);
        if length(blocks) > 0 && type(blocks($)) == type(column) then
            blocks($) = [blocks($), column(i)];
        else
            blocks($ + 1) = column(i);
        end
    end
    if length(blocks) == 1 then
        result = blocks(1);
    else
        result = mlist("cblock", blocks(:));
    end
endfunction

function text = %cblock_string(table)
    text = [];
    for column = _block_columns(table)
        text = [text, string(column)];
    end
endfunction

function %cblock_p(table)
    mprintf("%s\n", strcat(justify(%cblock_string(table), "l"), "  ", "c"));
endfunction
