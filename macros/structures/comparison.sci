// Scripts call these two by name, to compare typed lists item by item whatever overloads their types have.

function same = %l_o_l(left, right)
    same = _plain_list(left) == _plain_list(right);
endfunction

function differs = %l_n_l(left, right)
    differs = _plain_list(left) <> _plain_list(right);
endfunction

function items = _plain_list(typed)
    items = list();
    for position = definedfields(typed)
        items(position) = getfield(position, typed);
    end
endfunction
