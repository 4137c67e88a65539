/* A block's dialog. Its interfacing function does job "set" as always, and what it asks for is what the page
 * shows. The user's answers take the place of the stored expressions at the moment that it asks. */
#include "interp/vm/display/display.h"
#include "routines/prefix.h"
#include "toolbox/scicos/editor/actions.h"
#include "toolbox/scicos/gateway/dialog.h"
#include "toolbox/scicos/gateway/evaluate.h"
#include "toolbox/scicos/gateway/field_type.h"
#include "toolbox/scicos/gateway/interfacing.h"
#include "toolbox/scicos/scene/layout.h"
#include "toolbox/scicos/structures/interfaces.h"

#include <string.h>

enum { MOST_FIELDS = 500, MOST_SHOWN_ELEMENTS = 12, MOST_CURVE_POINTS = 500 };
enum { FIELD_LABEL, FIELD_TYPE, FIELD_TEXT, FIELD_ITEMS };

/* The lists are made by the caller, so they outlast the context's scope and any error. */
typedef struct {
    Value function, block;
    Value answers;    /* strings, or UNDEFINED for the stored expressions */
    List *titles;     /* of the dialogs asked so far */
    List *asked;      /* list(label, type, text) for each field */
    List *fields;     /* for the page */
    List *outcome;    /* the new block, or the message that refused it */
    int last_start;   /* where the last dialog's fields start */
    bool has_entered; /* the contexts ran well */
} Form;

static const char *type_of_field(const Question *question, int index)
{
    if (question->field_types)
        return question->field_types[index].string->text;
    const char *type = text_at(item_at(question->size_types, 2 * index), 0);
    return starts_with(type, "str") ? "text" : "";
}

/* An interfacing function asks again when it dislikes an answer. */
static bool is_asked_again(Interpreter *vm, const Form *form, const Question *question)
{
    if (form->asked->count - form->last_start != question->count)
        return false;
    for (int i = 0; i < question->count; i++)
        if (!values_equal(vm, field_at(form->asked->items[form->last_start + i], FIELD_LABEL),
                          question->labels[i]))
            return false;
    return true;
}

static Value answer(Interpreter *vm, void *context, const Question *question, Value exprs)
{
    Form *form = context;
    if (question->is_definition)
        return exprs;
    if (is_asked_again(vm, form, question))
        list_resize(vm, form->asked, form->last_start);
    if (form->asked->count + question->count > MOST_FIELDS)
        fail(vm, "the dialog has more than %d fields", MOST_FIELDS);
    form->last_start = form->asked->count;
    list_append(vm, form->titles, string_value(vm, text_at(question->title, 0)));
    Array *texts = array_new(vm, KIND_STRING, question->count, 1);
    for (int i = 0; i < question->count; i++) {
        int field = form->asked->count;
        array_set_text(vm, texts, i,
                       field < element_count(form->answers) ? text_at(form->answers, field)
                                                            : text_at(exprs, i));
        Value items[FIELD_ITEMS] = {question->labels[i], string_value(vm, type_of_field(question, i)),
                                    texts->items[i]};
        list_append(vm, form->asked, list_value(list_of(vm, TYPE_LIST, items, FIELD_ITEMS)));
    }
    return array_value(vm, texts);
}

typedef struct {
    Value asked;
    Text *shown;
    Value numbers; /* of a real vector, which the page may draw */
} Preview;

static void show_value(Interpreter *vm, void *context)
{
    Preview *preview = context;
    const char *type = text_at(field_at(preview->asked, FIELD_TYPE), 0);
    Value text = field_at(preview->asked, FIELD_TEXT);
    Value value = *type ? field_read(vm, type, text) : dialog_expression(vm, text.string->text);
    if (strstr(type, "text") || strstr(type, "y/n") || strstr(type, "flag"))
        return;
    if (strstr(type, "polynomial")) {
        Value variable = string_value(vm, strchr(type, 'z') ? "z" : "s");
        value = vm_call_name(vm, "poly", (Value[]){value, variable, string_value(vm, "c")}, 3);
    } else if (*type && value.type == TYPE_ARRAY) {
        value = dialog_expression(vm, text.string->text); /* in the shape that the user gave it */
    }
    if (kind_of(value) == KIND_REAL && element_count(value) <= MOST_CURVE_POINTS)
        preview->numbers = numbers_of(vm, as_array(vm, value)->reals, element_count(value));
    if (kind_of(value) == KIND_NONE || element_count(value) > MOST_SHOWN_ELEMENTS)
        text_add(preview->shown, describe(vm, value));
    else if (value.type == TYPE_NUMBER)
        text_printf(preview->shown, "%.8g", value.number);
    else
        display_expression(preview->shown, value);
}

/* What is left of `refusal` after its words about this field; NULL when it is about another. */
static const char *reason_for(Interpreter *vm, Value asked, const char *refusal)
{
    const char *text = text_at(field_at(asked, FIELD_TEXT), 0);
    const String *head =
        string_printf(vm, "parameter \"%s\" = %s: ", text_at(field_at(asked, FIELD_LABEL), 0),
                      text_is_blank(text) ? "(empty)" : text)
            .string;
    return strncmp(refusal, head->text, head->length) == 0 ? refusal + head->length : NULL;
}

static void describe_fields(Interpreter *vm, Form *form)
{
    const char *refusal = text_at(form->outcome->items[0], 0);
    for (int i = 0; i < form->asked->count; i++) {
        Preview preview = {form->asked->items[i], text_new(vm), UNDEFINED};
        const char *type = text_at(field_at(preview.asked, FIELD_TYPE), 0);
        const char *reason = reason_for(vm, preview.asked, refusal);
        /* The fields of users' blocks are only as wrong as the function says. */
        bool has_value = vm_try(vm, show_value, &preview);
        if (!has_value && !reason && *type)
            reason = vm_error_message(vm);
        list_append(vm, form->fields,
                    OBJECT(vm, {"label", field_at(preview.asked, FIELD_LABEL)},
                           {"text", field_at(preview.asked, FIELD_TEXT)},
                           {"value", text_value(preview.shown)},
                           {"numbers", has_value ? preview.numbers : UNDEFINED},
                           {"error", reason ? string_value(vm, reason) : UNDEFINED}));
    }
}

static void set_block(Interpreter *vm, void *context)
{
    Form *form = context;
    Value block = dialog_evaluate_asking(vm, form->function, form->block, &(Asker){answer, form});
    block = structure_modernize(vm, STRUCTURE_BLOCK, block);
    Value graphics = field_at(block, BLOCK_GRAPHICS);
    if (!is_super_block(block))
        graphics = graphics_with_ports(vm, graphics, field_at(block, BLOCK_MODEL));
    store(vm, &form->outcome->items[0], with_field_at(vm, block, BLOCK_GRAPHICS, graphics));
}

static void fill_form(Interpreter *vm, void *context)
{
    Form *form = context;
    form->has_entered = true;
    const char *gui = block_gui(form->block);
    form->function =
        strcmp(gui, "DSUPER") == 0 ? library_function(vm, "_set_mask") : block_interface(vm, gui);
    if (!is_defined(form->function))
        fail(vm,
             "There is no interfacing function %s. Load the file that defines it, with exec in the console.",
             gui);
    if (!vm_try(vm, set_block, form))
        store(vm, &form->outcome->items[0], string_value(vm, vm_error_message(vm)));
    describe_fields(vm, form);
}

typedef struct {
    const Editor *editor;
    const Request *request;
    void (*body)(Interpreter *vm, void *context);
    Form *form;
} Entry;

static void enter(Interpreter *vm, void *context)
{
    const Entry *entry = context;
    diagram_enter(vm, entry->editor->document.diagram, entry->request->path, entry->request->depth,
                  entry->body, entry->form);
}

static void commit_block(Editor *editor, Request *request, Value level, int number, Value block)
{
    Interpreter *vm = editor->vm;
    Value objects = field_at(level, DIAGRAM_OBJS);
    bool has_new_texts = !values_equal(vm, block_exprs(block), block_exprs(field_at(objects, number - 1)));
    level = with_field_at(vm, level, DIAGRAM_OBJS, with_field_at(vm, objects, number - 1, block));
    commit_level(editor, request, has_new_texts ? level_with_readable_block(vm, level, number) : level);
}

/* With "answers" it tries them, and with "commits" too it keeps them if they are accepted. */
static Value parameters(Editor *editor, Request *request)
{
    Interpreter *vm = editor->vm;
    Value level = mend_links(vm, level_of(editor, request), true), objects = field_at(level, DIAGRAM_OBJS);
    int number = requested_block(vm, request, level);
    Value given[] = {field_at(objects, number - 1), request->arguments}, coded[2];
    vm_call(vm, library_function(vm, "_with_code"), given, 2, coded, 2);
    Form form = {.block = coded[0],
                 .answers = record_get(request->arguments, "answers"),
                 .titles = list_new(vm, TYPE_LIST, 0),
                 .asked = list_new(vm, TYPE_LIST, 0),
                 .fields = list_new(vm, TYPE_LIST, 0),
                 .outcome = list_new(vm, TYPE_LIST, 1)};

    /* A broken context must not lock the user out of the blocks. */
    Value warning = UNDEFINED;
    if (!vm_try(vm, enter, &(Entry){editor, request, fill_form, &form})) {
        if (form.has_entered)
            vm_rethrow(vm, OUTCOME_ERROR);
        warning = string_printf(vm, "There is an error %s", vm_error_message(vm));
        vm_in_new_scope(vm, fill_form, &form);
    }
    Value outcome = form.outcome->items[0];
    bool is_accepted = outcome.type != TYPE_STRING;
    if (is_accepted && request_flag(request, "commits"))
        commit_block(editor, request, level, number, outcome);
    return OBJECT(vm, {"title", form.titles->count ? form.titles->items[0] : UNDEFINED},
                  {"fields", list_value(form.fields)}, {"code", coded[1]}, {"warning", warning},
                  {"error", is_accepted ? UNDEFINED : outcome});
}

static void do_nothing(Interpreter *vm, void *context)
{
    (void)vm;
    (void)context;
}

/* Runs the contexts down to the level, and gives their error or "". */
static Value try_context(Editor *editor, Request *request)
{
    level_of(editor, request);
    bool is_sound = vm_try(editor->vm, enter, &(Entry){editor, request, do_nothing, NULL});
    return string_value(editor->vm, is_sound ? "" : vm_error_message(editor->vm));
}

const Action parameter_actions[] = {
    {"parameters", parameters, false},
    {"try_context", try_context, false},
    {0},
};
