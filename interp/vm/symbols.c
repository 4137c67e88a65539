/* The table of names. A symbol lasts as long as the interpreter, so code can point at it. */
#include "interp/vm/machine.h"

#include <stdlib.h>
#include <string.h>

static size_t bucket_of(const Machine *machine, const char *name)
{
    return text_hash(name, strlen(name)) & (machine->bucket_count - 1);
}

static void add_to_bucket(Machine *machine, Symbol *symbol)
{
    Symbol **bucket = &machine->buckets[bucket_of(machine, symbol_name(symbol))];
    symbol->next_in_bucket = *bucket;
    *bucket = symbol;
}

static void grow_table(Interpreter *vm)
{
    Machine *machine = vm->machine;
    Symbol **old_buckets = machine->buckets;
    size_t old_count = machine->bucket_count;
    size_t count = old_count ? 2 * old_count : 2048;
    machine->buckets = memset(heap_resize(vm, NULL, count, sizeof(Symbol *)), 0, count * sizeof(Symbol *));
    machine->bucket_count = count;
    for (size_t i = 0; i < old_count; i++) {
        for (Symbol *symbol = old_buckets[i], *next; symbol; symbol = next) {
            next = symbol->next_in_bucket;
            add_to_bucket(machine, symbol);
        }
    }
    free(old_buckets);
}

Symbol *intern(Interpreter *vm, const char *name)
{
    Machine *machine = vm->machine;
    if (machine->symbol_count >= machine->bucket_count)
        grow_table(vm);
    for (Symbol *symbol = machine->buckets[bucket_of(machine, name)]; symbol;
         symbol = symbol->next_in_bucket) {
        if (strcmp(symbol_name(symbol), name) == 0)
            return symbol;
    }

    Value text = string_value(vm, name);
    Symbol *symbol = heap_resize(vm, NULL, 1, sizeof *symbol);
    *symbol = (Symbol){.name = retain(text), .binding = &symbol->top_binding};
    symbol->top_binding.place = &symbol->top_value;
    add_to_bucket(machine, symbol);
    machine->symbol_count++;
    return symbol;
}

Symbol *next_symbol(const Machine *machine, const Symbol *symbol)
{
    if (symbol && symbol->next_in_bucket)
        return symbol->next_in_bucket;
    for (size_t i = symbol ? bucket_of(machine, symbol_name(symbol)) + 1 : 0; i < machine->bucket_count;
         i++) {
        if (machine->buckets[i])
            return machine->buckets[i];
    }
    return NULL;
}

void symbols_free(Interpreter *vm)
{
    Machine *machine = vm->machine;
    for (size_t i = 0; i < machine->bucket_count; i++) {
        for (Symbol *symbol = machine->buckets[i], *next; symbol; symbol = next) {
            next = symbol->next_in_bucket;
            release(vm, symbol->top_value);
            release(vm, symbol->global);
            release(vm, symbol->library);
            release(vm, symbol->name);
            free(symbol);
        }
    }
    free(machine->buckets);
}
