#include "toolbox/scicos/scene/look.h"

#include "interp/value/text.h"
#include "interp/vm/vm.h"
#include "routines/prefix.h"
#include "toolbox/scicos/gateway/interfacing.h"
#include "toolbox/scicos/scene/instructions.h"
#include "toolbox/scicos/structures/interfaces.h"
#include "toolbox/scicos/structures/structures.h"
#include "toolbox/scicos/structures/style.h"

#include <math.h>
#include <string.h>

/* Asking. The answers are a list: the drawing, then x, y and typ of the inputs, then of the outputs. */

enum { DRAWING, INPUT_PLACES, OUTPUT_PLACES = INPUT_PLACES + 3, ANSWER_COUNT = OUTPUT_PLACES + 3 };

typedef struct {
    Arena *arena;
    Value function, block;
    Point size;
    const char *job;
    Value results[3];
    Marks drawn;
} Inquiry;

static void call_job(Interpreter *vm, void *context)
{
    Inquiry *inquiry = context;
    Value arguments[] = {string_value(vm, inquiry->job), inquiry->block, empty_matrix(vm)};
    int count = function_inputs(vm, inquiry->function.function)->count > 2 ? 3 : 2;
    int wanted = starts_with(inquiry->job, "get") ? 3 : 1;
    vm_call(vm, inquiry->function, arguments, count, inquiry->results, wanted);
}

/* A function that fails at a job, or does not have it, gets the standard answer. */
static bool attempt(Interpreter *vm, void (*body)(Interpreter *vm, void *context), Inquiry *inquiry)
{
    Outcome outcome = vm_protect(vm, body, inquiry);
    if (outcome == OUTCOME_INTERRUPT)
        vm_rethrow(vm, outcome);
    return outcome == OUTCOME_DONE;
}

static void ask_places(Interpreter *vm, Inquiry *inquiry, bool are_inputs, List *answers)
{
    inquiry->job = are_inputs ? "getinputs" : "getoutputs";
    if (!is_defined(inquiry->function) || !attempt(vm, call_job, inquiry) ||
        element_count(inquiry->results[0]) == 0)
        vm_call(vm, library_function(vm, are_inputs ? "standard_inputs" : "standard_outputs"),
                &inquiry->block, 1, inquiry->results, 3);
    for (int i = 0; i < 3; i++)
        store(vm, &answers->items[(are_inputs ? INPUT_PLACES : OUTPUT_PLACES) + i], inquiry->results[i]);
}

/* The instructions are those that the function defines, not those that came with the diagram. */
static void plot_users_block(Interpreter *vm, void *context)
{
    Inquiry *inquiry = context, definition = *inquiry;
    inquiry->job = "plot";
    if (attempt(vm, call_job, inquiry) && kind_of(inquiry->results[0]) == KIND_STRUCT)
        return;
    inquiry->results[0] = UNDEFINED;
    definition.job = "define";
    call_job(vm, &definition);
    Value arguments[] = {inquiry->block, structure_modernize(vm, STRUCTURE_BLOCK, definition.results[0])};
    vm_call(vm, library_function(vm, "_run_icon_instructions"), arguments, 2, NULL, 0);
}

static void record_users_block(Interpreter *vm, void *context)
{
    Inquiry *inquiry = context;
    inquiry->drawn = record_drawing(vm, inquiry->arena, inquiry->size.y, plot_users_block, inquiry);
}

static Value standard_drawing(Interpreter *vm, Value block, Value icon)
{
    Value drawing;
    vm_call(vm, library_function(vm, "standard_draw"), (Value[]){block, icon}, 2, &drawing, 1);
    return drawing;
}

static List *ask(Interpreter *vm, Inquiry *inquiry, bool is_library)
{
    List *answers = list_new(vm, TYPE_LIST, ANSWER_COUNT);
    inquiry->job = "plot";
    bool has_answered =
        is_defined(inquiry->function) && attempt(vm, is_library ? call_job : record_users_block, inquiry);
    Value drawing = inquiry->results[0];
    if (!has_answered || !is_scalar_struct(drawing)) {
        const char *name = inquiry->drawn.count ? "outline box" : block_gui(inquiry->block);
        drawing = standard_drawing(vm, inquiry->block, string_value(vm, name));
    }
    store(vm, &answers->items[DRAWING], drawing);
    ask_places(vm, inquiry, true, answers);
    ask_places(vm, inquiry, false, answers);
    return answers;
}

/* The block at the origin, upright, and with a model that has these ports even if it was never evaluated. */
static Value upright_block(Interpreter *vm, Value block, Point size, const int port_counts[PORT_GROUPS])
{
    Value model = structure_copy(vm, field_at(block, BLOCK_MODEL));
    for (int group = 0; group < PORT_GROUPS; group++) {
        if (element_count(field_at(model, model_ports_field(group))) != port_counts[group])
            set_field_at(vm, model, model_ports_field(group), constant_column(vm, port_counts[group], 0));
    }
    Value graphics = graphics_with_ports(vm, field_at(block, BLOCK_GRAPHICS), model);
    set_field_at(vm, graphics, GRAPHICS_ORIG, REAL_ROW(vm, 0, 0));
    set_field_at(vm, graphics, GRAPHICS_SZ, REAL_ROW(vm, size.x, size.y));
    set_field_at(vm, graphics, GRAPHICS_STYLE, string_value(vm, ""));
    set_field_at(vm, graphics, GRAPHICS_GR_I, empty_matrix(vm));
    block = with_field_at(vm, block, BLOCK_GRAPHICS, graphics);
    set_field_at(vm, block, BLOCK_MODEL, model);
    return block;
}

/* A library block's answers depend only on its key and its expressions, so they are kept from one scene to
 * the next. A slot holds the key, the expressions and the answers. */

enum { SLOTS = 1 << 14 };

static void forget_answers(Interpreter *vm, void *slots)
{
    release(vm, *(Value *)slots);
}

static Value *answer_slot(Interpreter *vm, Value key, Value exprs)
{
    static const StateKind kind = {sizeof(Value), forget_answers};
    Value *slots = interpreter_state(vm, &kind);
    if (!is_defined(*slots))
        store(vm, slots, list_value(list_new(vm, TYPE_LIST, SLOTS)));
    uint32_t hash = text_hash(key.string->text, key.string->length);
    for (int i = 0; i < element_count(exprs); i++)
        hash = hash * 31 + text_hash(text_at(exprs, i), strlen(text_at(exprs, i)));
    return &slots->list->items[hash % SLOTS];
}

static const List *answers_for(Interpreter *vm, Inquiry *inquiry, const int counts[PORT_GROUPS])
{
    const char *gui = block_gui(inquiry->block);
    Value exprs = block_exprs(inquiry->block), library = library_function(vm, gui);
    bool is_library = library.type == TYPE_FUNCTION && inquiry->function.type == TYPE_FUNCTION &&
                      library.function == inquiry->function.function;
    Value key = string_printf(vm, "%s %d %d %d %d %g %g", gui, counts[0], counts[1], counts[2], counts[3],
                              inquiry->size.x, inquiry->size.y);
    Value *slot = answer_slot(vm, key, exprs);
    if (is_library && is_list(*slot) && values_equal(vm, field_at(*slot, 0), key) &&
        values_equal(vm, field_at(*slot, 1), exprs))
        return hold(vm, field_at(*slot, 2)).list;
    inquiry->block = upright_block(vm, inquiry->block, inquiry->size, counts);
    List *answers = ask(vm, inquiry, is_library);
    if (is_library)
        store(vm, slot, list_value(list_of(vm, TYPE_LIST, (Value[]){key, exprs, list_value(answers)}, 3)));
    return answers;
}

static double fraction(double place, double size)
{
    return isfinite(place) ? within(place / size, 0, 1) : 0.5;
}

/* Regular ports come first. Those that the function leaves out get the standard places. */
static void read_places(Arena *arena, const Value *answers, Point size, const int *counts, int side,
                        Look *look)
{
    int index = 0;
    for (int group = side; group < PORT_GROUPS; group += PORTS_EVENT_IN) {
        for (int i = 0; i < counts[group]; i++, index++) {
            double along = (i + 1.0) / (counts[group] + 1);
            Point place = group == side ? (Point){side, along} : (Point){along, side};
            if (index < element_count(answers[0]))
                place = (Point){fraction(real_at(answers[0], index, 0), size.x),
                                1 - fraction(real_at(answers[1], index, 0), size.y)};
            PUSH(arena, &look->places[group], place);
        }
    }
}

Look block_look(Interpreter *vm, Arena *arena, Value block, Point size, const int port_counts[PORT_GROUPS])
{
    Inquiry inquiry = {arena, block_interface(vm, block_gui(block)), block, size, .job = NULL};
    const List *answers = answers_for(vm, &inquiry, port_counts);
    Look look = {.drawn = inquiry.drawn, .is_unknown = !is_defined(inquiry.function)};
    Value drawing = answers->items[DRAWING];
    const char *icon = style_find(text_at(block_graphics_field(block, GRAPHICS_STYLE), 0), "icon");
    if (icon && *icon && *icon != ';') {
        Value lines =
            vm_call_name(vm, "_icon_lines", (Value[]){string_slice(vm, icon, strcspn(icon, ";"))}, 1);
        drawing = standard_drawing(vm, block, lines);
        look.drawn = (Marks){0};
    }
    look.outline = text_at(record_get(drawing, "outline"), 0);
    look.paths = record_get(drawing, "paths");
    look.text = record_get(drawing, "text");
    look.input_labels = record_get(drawing, "inputs");
    Value upright = record_get(drawing, "upright");
    look.is_upright = upright.type == TYPE_BOOLEAN && upright.boolean;
    read_places(arena, &answers->items[INPUT_PLACES], size, port_counts, PORTS_IN, &look);
    read_places(arena, &answers->items[OUTPUT_PLACES], size, port_counts, PORTS_OUT, &look);
    return look;
}
