// Fields and small computations that many interfacing functions share.

function field = _type_field(range, default)
    label = "Data type (1 real, 2 complex, 3 int32, 4 int16, 5 int8, 6 uint32, 7 uint16, 8 uint8)";
    if range == "1..2" then
        label = "Data type (1 real, 2 complex)";
    end
    field = [label, range, default];
endfunction

function field = _overflow_field()
    field = ["On integer overflow (0 wrap around, 1 saturate, 2 stop)", "0..2", "0"];
endfunction

function field = _crossing_field(default)
    field = ["Locate the switching instants (0 no, 1 yes)", "flag", default];
endfunction

function field = _inherit_field()
    field = ["Inherit the activation of the input (0 no, 1 yes)", "flag", "0"];
endfunction

// block_dialog, with the values in a list. It may be given the layout of older files too.
function [block, values] = _dialog_values(job, arguments, title, fields, varargin)
    values = list();
    targets = strcat(msprintf("values(%d)\n", (1:size(fields, 1))'), ", ");
    execstr("[block, " + targets + "] = block_dialog(job, arguments, title, fields, varargin(:));");
endfunction

// Whether the job is to evaluate a block that was given, which is then arguments(1).
function is_setting = _is_setting(job, arguments)
    is_setting = job == "set" && length(arguments) > 0;
endfunction

// The code of a value's data type, as in model.intyp.
function code = _data_type(value)
    if type(value) == 8 then
        code = 2 + find(inttype(value) == [4, 2, 1, 14, 12, 11]);
    elseif isreal(value) then
        code = 1;
    else
        code = 2;
    end
endfunction

function value = _with_data_type(value, code)
    if code >= 3 then
        integer_types = [4, 2, 1, 14, 12, 11];
        value = iconvert(value, integer_types(code - 2));
    end
endfunction

// The value of a field as a column of count elements; a scalar stands for them all.
function value = _field_column(value, count, field)
    given = size(value, "*");
    if given <> count then
        block_check(given == 1, field, msprintf("must have 1 or %d elements, not %d", count, given));
        value = value * ones(count, 1);
    end
    value = value(:);
endfunction

// A field that is a number of inputs, or their signs, as signs.
function signs = _signs(signs, field)
    if size(signs, "*") == 1 then
        block_check(signs >= 1 & signs <= 100000 & signs == int(signs), field, "must be at least one input");
        signs = ones(signs, 1);
    end
    block_check(abs(signs) == 1, field, "each sign must be +1 or -1");
endfunction

// A text as ipar holds it: its length, then its bytes.
function codes = _text_codes(text)
    codes = ascii(text)';
    codes = [size(codes, "*"); codes];
endfunction

// A fork keeps the branches that its file gave it.
function count = _branch_count(job, arguments, links, count)
    if _is_setting(job, arguments) then
        count = max(count, size(scicos_modernize(arguments(1)).graphics(links), "*"));
    end
endfunction

// The column of real numbers that a link of this type holds.
function numbers = _real_parts(value, datatype)
    numbers = real(value(:));
    if datatype == 2 then
        numbers = [numbers; imag(value(:))];
    end
endfunction
