/* Turns naive statements into those that a person would write. Each rule changes one statement, and the rules
 * are tried until none applies. */
#include "toolbox/scicos/codegen/code/code.h"

/* A larger expression keeps its name, for the reader's sake. */
enum { LARGEST_INLINED = 24 };

Statement *code_add(Arena *arena, Statements *list, Statement statement)
{
    Statement *added = ALLOCATE(arena, Statement, 1);
    *added = statement;
    PUSH(arena, list, added);
    return added;
}

void code_append(Arena *arena, Statements *list, Statements more)
{
    EACH (statement, more)
        PUSH(arena, list, *statement);
}

static bool is_store(const Statement *statement)
{
    return statement->kind == STATEMENT_DEFINE || statement->kind == STATEMENT_ASSIGN;
}

static const Expression *target_index(const Statement *statement)
{
    return statement->target && statement->target->count ? statement->target->operands[0] : NULL;
}

static void count_reads(const Expression *expression)
{
    if (expression && expression->storage && expression->storage->is_local)
        expression->storage->reads++;
    for (int i = 0; expression && i < expression->count; i++)
        count_reads(expression->operands[i]);
}

static void count_uses(Statements list)
{
    EACH (item, list) {
        const Statement *statement = *item;
        count_reads(statement->value);
        count_reads(target_index(statement));
        Storage *target = is_store(statement) ? statement->target->storage : NULL;
        if (statement->kind == STATEMENT_DEFINE) {
            target->reads = target->writes = 0;
            target->is_needed = false;
        } else if (target && target->is_local) {
            target->writes++;
        }
        count_uses(statement->body);
        count_uses(statement->otherwise);
    }
}

static void need_variables(const Expression *expression, bool *has_found_more)
{
    if (!expression)
        return;
    Storage *storage = expression->storage;
    if (storage && storage->is_local && !storage->is_needed)
        storage->is_needed = *has_found_more = true;
    for (int i = 0; i < expression->count; i++)
        need_variables(expression->operands[i], has_found_more);
}

static bool is_dead_store(const Statement *statement)
{
    return is_store(statement) && statement->target->storage->is_local &&
           !statement->target->storage->is_needed;
}

/* Marks what the statements that matter read, and gives whether there are any. A test matters if a branch
 * does. */
static bool find_needs(Statements list, bool *has_found_more)
{
    bool any_matters = false;
    EACH (item, list) {
        const Statement *statement = *item;
        bool has_branch = find_needs(statement->body, has_found_more);
        has_branch |= find_needs(statement->otherwise, has_found_more);
        if (statement->kind == STATEMENT_IF ? !has_branch : is_dead_store(statement))
            continue;
        need_variables(statement->value, has_found_more);
        need_variables(target_index(statement), has_found_more);
        any_matters = true;
    }
    return any_matters;
}

static void analyse(Statements list)
{
    count_uses(list);
    for (bool has_found_more = true; has_found_more;) {
        has_found_more = false;
        find_needs(list, &has_found_more);
    }
}

/* With NULL, it counts the reads of all that is not local. */
static int reads_of(const Expression *expression, const Storage *storage)
{
    if (!expression)
        return 0;
    int count =
        expression->storage && (storage ? expression->storage == storage : !expression->storage->is_local);
    for (int i = 0; i < expression->count; i++)
        count += reads_of(expression->operands[i], storage);
    return count;
}

static int own_reads(const Statement *statement, const Storage *storage)
{
    return reads_of(statement->value, storage) + reads_of(target_index(statement), storage);
}

static int all_reads(const Statement *statement, const Storage *storage)
{
    int count = own_reads(statement, storage);
    EACH (inner, statement->body)
        count += all_reads(*inner, storage);
    EACH (inner, statement->otherwise)
        count += all_reads(*inner, storage);
    return count;
}

static bool may_change(const Statement *statement, const Expression *value)
{
    if (statement->kind == STATEMENT_ASSIGN)
        return reads_of(value, statement->target->storage) > 0;
    if (statement->kind == STATEMENT_EFFECT)
        return reads_of(value, NULL) > 0;
    EACH (inner, statement->body)
        if (may_change(*inner, value))
            return true;
    EACH (inner, statement->otherwise)
        if (may_change(*inner, value))
            return true;
    return false;
}

static void substitute(Arena *arena, Statement *statement, const Storage *variable, const Expression *value)
{
    statement->value = code_substitute(arena, statement->value, variable, value);
    statement->target = code_substitute(arena, statement->target, variable, value);
    EACH (inner, statement->body)
        substitute(arena, *inner, variable, value);
    EACH (inner, statement->otherwise)
        substitute(arena, *inner, variable, value);
}

static bool is_plain(const Expression *value)
{
    if (value->kind == EXPRESSION_CAST)
        return is_plain(value->operands[0]);
    return value->count == 0 || (value->kind == EXPRESSION_READ && code_is_known(value->operands[0]));
}

/* Puts the value of a variable that never changes where it is read. */
static bool inline_definition(Arena *arena, const Statement *definition, Statement **rest, int count)
{
    const Storage *variable = definition->target->storage;
    const Expression *value = definition->value;
    if (!is_plain(value) && (variable->reads > 1 || value->size > LARGEST_INLINED))
        return false;
    int end = 0;
    for (int left = variable->reads; left > 0 && end < count; end++) {
        const Statement *statement = rest[end];
        int reads = all_reads(statement, variable);
        if (own_reads(statement, variable) < left && may_change(statement, value))
            return false;
        if (reads > 0 && statement->kind == STATEMENT_LOOP && !is_plain(value))
            return false;
        left -= reads;
    }
    for (int i = 0; i < end; i++)
        substitute(arena, rest[i], variable, value);
    return true;
}

/* A variable that is assigned before it is read is declared there. */
static bool postpone_definition(const Statement *definition, Statement **rest, int count)
{
    for (int i = 0; i < count; i++) {
        if (all_reads(rest[i], definition->target->storage) > 0)
            return false;
        if (!may_change(rest[i], definition->target))
            continue;
        if (rest[i]->kind != STATEMENT_ASSIGN)
            return false;
        rest[i]->kind = STATEMENT_DEFINE;
        return true;
    }
    return false;
}

static bool is_same_place(const Expression *first, const Expression *second)
{
    return first->storage == second->storage &&
           (first->count == 0 || (code_is_known(first->operands[0]) &&
                                  code_equals(second->operands[0], first->operands[0]->real)));
}

static bool is_one_assignment(Statements list)
{
    return list.count == 1 && list.items[0]->kind == STATEMENT_ASSIGN;
}

static bool simplify_branches(Arena *arena, Statement *test)
{
    if (test->body.count == 0) {
        *test =
            (Statement){STATEMENT_IF, .value = code_unary(arena, "!", test->value), .body = test->otherwise};
        return true;
    }
    if (!is_one_assignment(test->body) || !is_one_assignment(test->otherwise))
        return false;
    const Statement *yes = test->body.items[0], *no = test->otherwise.items[0];
    if (!is_same_place(yes->target, no->target))
        return false;
    *test = (Statement){STATEMENT_ASSIGN, yes->target,
                        .value = code_select(arena, test->value, yes->value, no->value)};
    return true;
}

static bool is_needless(Arena *arena, const Statement *statement, Statement **rest, int count)
{
    if (statement->kind == STATEMENT_IF)
        return statement->body.count == 0 && statement->otherwise.count == 0;
    if (!is_store(statement))
        return false;
    const Storage *storage = statement->target->storage;
    if (is_dead_store(statement))
        return true;
    if (statement->kind == STATEMENT_ASSIGN)
        return statement->value->kind == EXPRESSION_READ &&
               is_same_place(statement->target, statement->value);
    return storage->writes == 0 ? inline_definition(arena, statement, rest, count)
                                : postpone_definition(statement, rest, count);
}

static bool tidy_once(Arena *arena, Statements *list)
{
    Statements kept = {0};
    bool has_changed = false;
    for (int i = 0; i < list->count; i++) {
        Statement *statement = list->items[i];
        has_changed |= tidy_once(arena, &statement->body);
        has_changed |= tidy_once(arena, &statement->otherwise);
        if (statement->kind == STATEMENT_IF && code_is_known(statement->value)) {
            code_append(arena, &kept, statement->value->whole ? statement->body : statement->otherwise);
            has_changed = true;
        } else if (is_needless(arena, statement, list->items + i + 1, list->count - i - 1)) {
            has_changed = true;
        } else {
            has_changed |= statement->kind == STATEMENT_IF && simplify_branches(arena, statement);
            PUSH(arena, &kept, statement);
        }
    }
    *list = kept;
    return has_changed;
}

void code_tidy(Arena *arena, Statements *list)
{
    do
        analyse(*list);
    while (tidy_once(arena, list));
}
