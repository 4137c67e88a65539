#include "toolbox/scicos/formats/saved_values.h"

#include "interp/vm/library.h"
#include "interp/vm/vm.h"
#include "toolbox/scicos/formats/essentials.h"
#include "toolbox/scicos/structures/source_text.h"
#include "toolbox/scicos/structures/structures.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The blocks inside a compound block, which hold its parameters; NULL for any other. */
static const List *parts_of(Value block)
{
    Value inside = block_diagram(block);
    return is_defined(inside) && !is_super_block(block) ? diagram_objects(inside) : NULL;
}

static Value all_expressions(Interpreter *vm, Value block)
{
    check_depth(vm);
    const List *parts = parts_of(block);
    if (!parts)
        return block_exprs(block);
    List *all = list_of(vm, TYPE_LIST, (Value[]){block_exprs(block)}, 1);
    for (int i = 0; i < parts->count; i++) {
        if (structure_of(parts->items[i]) == STRUCTURE_BLOCK)
            list_append(vm, all, all_expressions(vm, parts->items[i]));
    }
    return list_value(all);
}

Value with_saved_values(Interpreter *vm, Value block)
{
    block = structure_copy(vm, block);
    structure_set(vm, block, "saved", all_expressions(vm, block));
    return block;
}

bool has_saved_values(Interpreter *vm, Value block)
{
    return block.list->count > BLOCK_SAVED &&
           values_equal(vm, field_at(block, BLOCK_SAVED), all_expressions(vm, block));
}

/* s and z are the variables of transfer functions, and names with % are constants. */
static bool is_known(Value name, const Defined *defined)
{
    if (name.string->text[0] == '%' || string_is(name, "s") || string_is(name, "z"))
        return true;
    for (; defined; defined = defined->outer) {
        if (sorted_list_has(defined->names, name))
            return true;
    }
    return false;
}

/* A name of the library counts as known only where it is called, since users name variables `beta` too. */
static bool has_unknown_name(Interpreter *vm, const char *text, const Defined *defined)
{
    for (const char *at = text; *at;) {
        const char *start = at;
        while (is_part_of_name(*at))
            at++;
        if (at == start) {
            at++;
            continue;
        }
        if (isdigit((unsigned char)*start) || (start > text && strchr(".\"'", start[-1])))
            continue;
        Value name = string_slice(vm, start, at - start);
        if (!is_known(name, defined) && !(*at == '(' && library_help(vm, name.string->text)))
            return true;
    }
    return false;
}

/* Where expressions are a list, the dialog's come first and code follows. */
static Value dialog_texts(Value block)
{
    Value exprs = block_exprs(block);
    return exprs.type == TYPE_LIST && exprs.list->count > 0 ? field_at(exprs, 0) : exprs;
}

/* A field such as a tag or a file's name is not evaluated. Its default shows that: a blank, or a name. */
static bool is_plain_text(Interpreter *vm, Value block, int field)
{
    Value fresh = library_block(vm, block_gui(block));
    if (!is_defined(fresh) || field >= element_count(dialog_texts(fresh)))
        return false;
    const char *usual = text_at(dialog_texts(fresh), field);
    return text_is_blank(usual) || has_unknown_name(vm, usual, NULL);
}

static bool has_unknown_names(Interpreter *vm, Value block, const Defined *defined, bool in_any_field)
{
    check_depth(vm);
    Value texts = dialog_texts(block);
    for (int i = 0; i < element_count(texts); i++) {
        if (has_unknown_name(vm, text_at(texts, i), defined) &&
            (in_any_field || !is_plain_text(vm, block, i)))
            return true;
    }
    const List *parts = parts_of(block);
    bool is_masked = element_count(texts) > 1; /* its parts use the variables that these set */
    for (int i = 0; parts && !is_masked && i < parts->count; i++) {
        if (structure_of(parts->items[i]) == STRUCTURE_BLOCK &&
            has_unknown_names(vm, parts->items[i], defined, in_any_field))
            return true;
    }
    return false;
}

bool may_need_saved_values(Interpreter *vm, Value block)
{
    return !string_is(block_model_field(block, MODEL_SIM), "") && !is_super_block(block) &&
           has_unknown_names(vm, block, NULL, true);
}

bool uses_workspace(Interpreter *vm, Value block, const Defined *defined)
{
    return has_unknown_names(vm, block, defined, false);
}

static void add_assigned(Interpreter *vm, const Node *node, List *names)
{
    check_depth(vm);
    if (node->kind == NODE_FUNCTION || node->kind == NODE_FOR)
        list_append(vm, names, string_value(vm, node->text));
    for (const Node *target = node->kind == NODE_ASSIGN ? node->first->next : NULL; target;
         target = target->next) {
        if (assigned_variable(target))
            list_append(vm, names, string_value(vm, assigned_variable(target)));
    }
    bool holds_statements = node->kind == NODE_BLOCK || (node->kind >= NODE_IF && node->kind <= NODE_TRY);
    for (const Node *child = holds_statements ? node->first : NULL; child; child = child->next)
        add_assigned(vm, child, names);
}

typedef struct {
    Value context;
    List *names;
} Scan;

static void scan_context(Interpreter *vm, void *pointer)
{
    enum { LONGEST = 1 << 20 }; /* past it the tree is not worth its memory, and models are kept instead */
    const Scan *scan = pointer;
    const char *text = context_source(vm, scan->context);
    if (strlen(text) <= LONGEST)
        add_assigned(vm, parse_program(vm, &(Source){.text = text, .name = "the context", .first_line = 1}),
                     scan->names);
}

Defined defined_in(Interpreter *vm, const Defined *outer, Value owner, Value diagram)
{
    Scan scan = {diagram_parameter(diagram, PARAMS_CONTEXT), list_new(vm, TYPE_LIST, 0)};
    /* A context with a syntax error defines nothing, and can still be saved. */
    vm_try(vm, scan_context, &scan);
    Value mask = is_defined(owner) ? item_at(item_at(block_exprs(owner), 1), 0) : UNDEFINED;
    for (int i = 0; i < element_count(mask); i++)
        list_append(vm, scan.names, string_value(vm, text_at(mask, i)));
    list_sort_strings(scan.names);
    return (Defined){outer, scan.names};
}
