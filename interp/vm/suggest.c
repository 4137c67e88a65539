/* What to tell a user whose name was not found. */
#include "interp/vm/library.h"
#include "interp/vm/machine.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 40, MOST_SUGGESTIONS = 3 };

/* Parts of Scilab that Scilet lacks. Each list of names starts and ends with a space. */
static const struct {
    const char *feature;
    const char *names;
} missing_features[] = {
    {"sparse matrices",
     " sparse speye sprand spzeros spones spget spcompack sp2adj adj2sp lufact lusolve luget "
     "ludel spchol chfact chsolve umfpack eigs mtlb_sparse "},
    {"a window to click in", " xclick xgetmouse locate edit_curv rubberbox dragrect "},
    {"a kind of plot or of picture",
     " fec plot3d3 plotframe xrpoly geom3d light comet3d paramfplot2d datatipCreate xstringl drawaxis "
     "xs2eps xs2ps xs2jpg xs2gif xs2bmp xs2ppm xs2emf "},
    {"Java, Tcl or graphical controls",
     " jimport jinvoke javaclasspath TCL_EvalStr uicontrol uimenu "
     "x_dialog x_mdialog x_choose x_choices x_matrix uigetfile uiputfile uigetdir "},
};

/* Edits that turn one name into the other. Case is free, and swapping two neighbours is one edit. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length)
{
    int cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int best =
                cost[i - 1][j - 1] + (tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]));
            if (cost[i - 1][j] + 1 < best)
                best = cost[i - 1][j] + 1;
            if (cost[i][j - 1] + 1 < best)
                best = cost[i][j - 1] + 1;
            bool is_swap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            cost[i][j] = is_swap && cost[i - 2][j - 2] + 1 < best ? cost[i - 2][j - 2] + 1 : best;
        }
    }
    return cost[a_length][b_length];
}

static bool is_candidate(const Symbol *symbol)
{
    if (symbol->is_constant || symbol->was_variable || is_defined(bound_value(symbol->binding)))
        return true;
    return is_in_library(symbol) && !strchr("%_", symbol_name(symbol)[0]);
}

/* `pi` for `%pi` counts as no distance at all. */
static int name_distance(const char *name, int length, const Symbol *symbol)
{
    const String *known = symbol->name.string;
    if (known->length > LONGEST_NAME || strcmp(name, known->text) == 0 || !is_candidate(symbol))
        return LONGEST_NAME;
    int skipped = symbol->is_constant && name[0] != '%';
    return edit_distance(name, length, known->text + skipped, known->length - skipped);
}

static const char *nearest_names(Interpreter *vm, const char *name)
{
    int length = (int)strlen(name);
    if (length > LONGEST_NAME)
        return "";
    vm_names(vm, NAMES_LIBRARY); /* gives every macro a symbol */

    const char *nearest[MOST_SUGGESTIONS];
    int count = 0;
    int least = length < 3 ? 0 : length < 6 ? 1 : 2;
    for (const Symbol *symbol = NULL; (symbol = next_symbol(vm->machine, symbol));) {
        int distance = name_distance(name, length, symbol);
        if (distance < least) {
            least = distance;
            count = 0;
        }
        if (distance == least && count < MOST_SUGGESTIONS)
            nearest[count++] = symbol_name(symbol);
    }

    Text *text = text_new(vm);
    for (int i = 0; i < count; i++) {
        const char *lead = i == 0 ? "\nDid you mean " : i + 1 < count ? ", " : " or ";
        text_printf(text, "%s%s%s", lead, nearest[i], i + 1 == count ? "?" : "");
    }
    return text->bytes;
}

const char *suggest_names(Interpreter *vm, const char *name)
{
    const char *word = text_formatted(vm, " %s ", name);
    for (size_t i = 0; i < sizeof missing_features / sizeof *missing_features; i++) {
        if (strstr(missing_features[i].names, word))
            return text_formatted(vm, "\n%s needs %s, which Scilet does not have.", name,
                                  missing_features[i].feature);
    }
    return nearest_names(vm, name);
}
