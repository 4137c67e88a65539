/* Blocks' dialogs, answered without a window.
 *
 * An interfacing function asks for its parameters through block_dialog (ours) or scicos_getvalue (users').
 * Both evaluate the block's stored expressions as the diagram's context sees them: the variables of the
 * interfacing function are out of sight. Nobody can correct a wrong value, so a refusal is an error, such as
 *
 *     parameter "Gain" = 2*k: Undefined variable: k */
#ifndef TOOLBOX_SCICOS_GATEWAY_DIALOG_H
#define TOOLBOX_SCICOS_GATEWAY_DIALOG_H

#include "toolbox/scicos/structures/fields.h"

/* Job "set" of the interfacing function on `block`, with the current scope as the context. Here and
 * below, an UNDEFINED block makes the job "define". */
Value dialog_evaluate(Interpreter *vm, Value function, Value block);

/* The same, with the scope at `level` as the context. */
Value dialog_evaluate_at(Interpreter *vm, int level, Value function, Value block);

/* A dialog that an interfacing function is about to read. */
typedef struct {
    Value title; /* strings */
    const Value *labels;
    const Value *field_types; /* those of block_dialog, or NULL */
    Value size_types;         /* else the list that scicos_getvalue takes */
    int count;
    bool is_definition; /* the job is "define", perhaps of a part */
} Question;

/* Stands for the person at the dialog: `answer` gives the expressions to use in the place of `exprs`. */
typedef struct {
    Value (*answer)(Interpreter *vm, void *context, const Question *question, Value exprs);
    void *context;
} Asker;

/* Like dialog_evaluate, and the block's own dialogs go through `asker`; those of its parts do not. */
Value dialog_evaluate_asking(Interpreter *vm, Value function, Value block, const Asker *asker);

/* The rest is for the built-ins that implement dialogs. */

/* Whether a dialog_evaluate is in progress. */
bool dialog_is_evaluating(Interpreter *vm);

/* `exprs`, or the asker's answer if there is an asker. */
Value dialog_ask(Interpreter *vm, const Question *question, Value exprs);

/* The level of the context's scope, for a built-in that an interfacing function has called. */
int dialog_context_level(Interpreter *vm);

typedef struct Dialog Dialog;

struct Dialog {
    const Value *labels; /* strings, as are the expressions */
    const Value *exprs;
    int count;
    int current; /* the field that an error is about */

    /* Runs in the context's scope. It moves `current` along, and fails with the reason alone. */
    void (*read)(Interpreter *vm, Dialog *dialog);
    const void *types;
    Value *values;
};

void dialog_run(Interpreter *vm, int level, Dialog *dialog);

_Noreturn void dialog_refuse(Interpreter *vm, const char *label, const char *expression, const char *reason);

/* The value of a field's text, which may leave out a matrix's brackets. */
Value dialog_expression(Interpreter *vm, const char *text);

#endif
