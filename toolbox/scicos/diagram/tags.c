/* GOTO and FROM. Each GOTO is filed under its tag and the diagram from which it can be seen, and a FROM takes
 * the nearest one: local, then scoped, then global. */
#include "toolbox/scicos/diagram/netlist.h"

#include <stdlib.h>
#include <string.h>

typedef enum { VISIBILITY_LOCAL = 1, VISIBILITY_SCOPED, VISIBILITY_GLOBAL } Visibility;

typedef struct {
    Visibility visibility;
    const Place *scope; /* the super block; NULL for the top diagram */
    const TagBlock *owner;
} Entry;

typedef VECTOR(Entry) Entries;

static int compare_keys(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    if (a->visibility != b->visibility)
        return a->visibility < b->visibility ? -1 : 1;
    if (a->owner->kind != b->owner->kind)
        return a->owner->kind < b->owner->kind ? -1 : 1;
    int by_tag = strcmp(a->owner->block->model.tag, b->owner->block->model.tag);
    if (by_tag || a->scope == b->scope)
        return by_tag;
    return (size_t)a->scope < (size_t)b->scope ? -1 : 1;
}

static int compare_entries(const void *first, const void *second)
{
    const Entry *a = first, *b = second;
    int by_key = compare_keys(a, b);
    return by_key ? by_key : a->owner->node - b->owner->node;
}

static void sort(Entries *entries)
{
    if (entries->count)
        qsort(entries->items, entries->count, sizeof(Entry), compare_entries);
}

static const Entry *find(const Entries *entries, Entry key)
{
    return entries->count ? bsearch(&key, entries->items, entries->count, sizeof key, compare_keys) : NULL;
}

/* Looks in the block's own diagram, then in each one around it. */
static const Entry *find_scoped(const Entries *entries, const TagBlock *user)
{
    for (const Place *place = &user->block->place; place; place = place->parent) {
        const Entry *entry = find(entries, (Entry){VISIBILITY_SCOPED, place->parent, user});
        if (entry)
            return entry;
    }
    return NULL;
}

static const char *prefix_of(const TagBlock *tag_block)
{
    return tag_block->kind == LINK_EVENT ? "CLK" : "";
}

static const char *suffix_of(const TagBlock *tag_block)
{
    return tag_block->kind == LINK_ACAUSAL ? "MO" : "";
}

static Entry goto_entry(Workspace *workspace, const Entries *scopes, const TagBlock *sender)
{
    const DiagramBlock *block = sender->block;
    double visibility = block->model.integer_parameters.count ? block->model.integer_parameters.items[0] : 0;
    if (visibility == VISIBILITY_GLOBAL)
        return (Entry){VISIBILITY_GLOBAL, NULL, sender};
    if (visibility != VISIBILITY_SCOPED)
        return (Entry){VISIBILITY_LOCAL, block->place.parent, sender};
    const Entry *scope = find_scoped(scopes, sender);
    if (!scope)
        report_fault(
            workspace, SEVERITY_ERROR, &block->place,
            "the tag \"%s\" is scoped, but no %sGotoTagVisibility%s block declares it here or above.",
            block->model.tag, prefix_of(sender), suffix_of(sender));
    return (Entry){VISIBILITY_SCOPED, scope ? scope->scope : NULL, sender};
}

static void check_unique(Workspace *workspace, const Entries *senders)
{
    for (int i = 1; i < senders->count; i++) {
        const Entry *earlier = &senders->items[i - 1], *later = &senders->items[i];
        if (compare_keys(earlier, later) == 0)
            report_fault(
                workspace, SEVERITY_ERROR, &later->owner->block->place,
                "object #%d sends the tag \"%s\", as does %s, object #%d. Give one of them another tag.",
                later->owner->block->place.number, later->owner->block->model.tag,
                earlier->owner->block->place.title, earlier->owner->block->place.number);
    }
}

static void join_receiver(Netlist *netlist, const Entries *senders, const TagBlock *receiver)
{
    const DiagramBlock *block = receiver->block;
    const Entry *sender = find(senders, (Entry){VISIBILITY_LOCAL, block->place.parent, receiver});
    if (!sender)
        sender = find_scoped(senders, receiver);
    if (!sender)
        sender = find(senders, (Entry){VISIBILITY_GLOBAL, NULL, receiver});
    if (sender) {
        netlist_join(netlist, sender->owner->node, receiver->node);
        return;
    }
    Severity severity = netlist->nodes.items[receiver->node].has_outgoing ? SEVERITY_ERROR : SEVERITY_WARNING;
    report_fault(netlist->workspace, severity, &block->place,
                 "no %sGOTO%s with the tag \"%s\" can be seen from here. Add one, or widen its visibility.",
                 prefix_of(receiver), suffix_of(receiver), block->model.tag);
}

void netlist_join_tags(Netlist *netlist)
{
    Workspace *workspace = netlist->workspace;
    Entries scopes = {0}, senders = {0};
    EACH (tag_block, netlist->tag_blocks)
        if (tag_block->role == ROLE_TAG_VISIBILITY)
            PUSH(&workspace->arena, &scopes, {VISIBILITY_SCOPED, tag_block->block->place.parent, tag_block});
    sort(&scopes);
    EACH (tag_block, netlist->tag_blocks)
        if (tag_block->role == ROLE_GOTO)
            PUSH(&workspace->arena, &senders, goto_entry(workspace, &scopes, tag_block));
    sort(&senders);
    check_unique(workspace, &senders);
    EACH (tag_block, netlist->tag_blocks)
        if (tag_block->role == ROLE_FROM)
            join_receiver(netlist, &senders, tag_block);
}
