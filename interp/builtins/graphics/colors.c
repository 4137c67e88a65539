/* Colours by name, and in a figure's map. */
#include "interp/builtins/graphics/figures.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The names of X11, which Scilab uses too. */
static const char NAMES_FILE[] = "/usr/share/X11/rgb.txt";

/* Those of Scilab's first map that X11 lacks, and those that must work without its file. */
static const struct {
    const char *name;
    Color color;
} own_colors[] = {
    {"black", 0x000000},
    {"blue", 0x0000ff},
    {"green", 0x00ff00},
    {"cyan", 0x00ffff},
    {"red", 0xff0000},
    {"magenta", 0xff00ff},
    {"yellow", 0xffff00},
    {"white", 0xffffff},
    {"scilabblue4", 0x000090},
    {"scilabblue3", 0x0000b0},
    {"scilabblue2", 0x0000d0},
    {"scilabgreen4", 0x009000},
    {"scilabgreen3", 0x00b000},
    {"scilabgreen2", 0x00d000},
    {"scilabcyan4", 0x009090},
    {"scilabcyan3", 0x00b0b0},
    {"scilabcyan2", 0x00d0d0},
    {"scilabred4", 0x900000},
    {"scilabred3", 0xb00000},
    {"scilabred2", 0xd00000},
    {"scilabmagenta4", 0x900090},
    {"scilabmagenta3", 0xb000b0},
    {"scilabmagenta2", 0xd000d0},
    {"scilabbrown4", 0x803000},
    {"scilabbrown3", 0xa04000},
    {"scilabbrown2", 0xc06000},
    {"scilabpink4", 0xff8080},
    {"scilabpink3", 0xffa0a0},
    {"scilabpink2", 0xffc0c0},
    {"scilabpink", 0xffe0e0},
};

/* Case and spaces do not count. */
static bool is_same_name(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " \t\n");
        b += strspn(b, " \t\n");
        if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return !*a && !*b;
    }
}

static Color listed_color(const char *name)
{
    FILE *file = fopen(NAMES_FILE, "re");
    if (!file)
        return NO_COLOR;
    Color found = NO_COLOR;
    for (char line[128]; found == NO_COLOR && fgets(line, sizeof line, file);) {
        char *rest = line;
        Color color = 0;
        for (int channel = 0; channel < 3; channel++)
            color = color << 8 | (Color)(strtol(rest, &rest, 10) & 255);
        found = rest > line && is_same_name(name, rest) ? color : NO_COLOR;
    }
    fclose(file);
    return found;
}

static Color named_color(const char *name)
{
    if (name[0] == '#' && strlen(name) == 7 && strspn(name + 1, "0123456789abcdefABCDEF") == 6)
        return (Color)strtol(name + 1, NULL, 16);
    for (size_t i = 0; i < sizeof own_colors / sizeof *own_colors; i++) {
        if (is_same_name(name, own_colors[i].name))
            return own_colors[i].color;
    }
    return listed_color(name);
}

static Value builtin_name2rgb(Interpreter *vm, Call *call)
{
    Color color = named_color(argument_text(vm, call, 0));
    double channels[] = {color_channel(color, 0), color_channel(color, 1), color_channel(color, 2)};
    return color == NO_COLOR ? empty_matrix(vm) : matrix_value(vm, KIND_REAL, 1, 3, channels);
}

static bool is_in_row(const Setting *map, int row, const double channels[3])
{
    for (int channel = 0; channel < 3; channel++) {
        if (fabs(map->numbers[channel * map->rows + row] - channels[channel]) > 1e-3)
            return false;
    }
    return true;
}

static int add_color(Interpreter *vm, Entity *figure, const double channels[3])
{
    const Setting *map = entity_get(figure, PROPERTY_COLOR_MAP);
    int rows = map->rows;
    for (int row = 0; row < rows; row++) {
        if (is_in_row(map, row, channels))
            return row + 1;
    }
    Value parts[] = {setting_value(vm, map), matrix_value(vm, KIND_REAL, 1, 3, channels)};
    store_setting(vm, figure, PROPERTY_COLOR_MAP, vm_concatenate(vm, 0, parts, 2));
    return rows + 1;
}

static Value builtin_addcolor(Interpreter *vm, Call *call)
{
    const Array *colors = argument_reals(vm, call, 0);
    if (colors->rank > 2 || colors->columns != 3)
        argument_fail(vm, call, 0, "three columns of numbers from 0 to 1");
    Array *indices = array_new(vm, KIND_REAL, 1, colors->rows);
    size_t mark = temporaries_mark(vm);
    for (int row = 0; row < colors->rows; row++) {
        double channels[3];
        for (int channel = 0; channel < 3; channel++) {
            channels[channel] = colors->reals[channel * colors->rows + row];
            if (!(channels[channel] >= 0 && channels[channel] <= 1))
                call_fail(vm, call, "the parts of a colour must be from 0 to 1.");
        }
        indices->reals[row] = add_color(vm, current_figure(vm), channels);
        temporaries_drop(vm, mark);
        check_interrupt(vm);
    }
    return array_value(vm, indices);
}

/* _scaled_colors(shares): a row of red, green and blue for each share of the current figure's range. */
static Value builtin_scaled_colors(Interpreter *vm, Call *call)
{
    const Array *shares = argument_reals(vm, call, 0);
    Array *colors = array_new(vm, KIND_REAL, shares->count, 3);
    for (int i = 0; i < shares->count; i++) {
        Color color = entity_scaled_color(current_figure(vm), shares->reals[i]);
        for (int channel = 0; channel < 3; channel++)
            colors->reals[channel * shares->count + i] = color_channel(color, channel) / 255.0;
    }
    return array_value(vm, colors);
}

const Builtin color_builtins[] = {
    BUILTIN("name2rgb", builtin_name2rgb, 1, 1, 1,
            "rgb = name2rgb(name)\n\n"
            "Red, green and blue from 0 to 255, for a name of X11 or \"#RRGGBB\"; [] for any other.\n"
            "Example:\n"
            "name2rgb(\"orange\")"),
    BUILTIN("addcolor", builtin_addcolor, 1, 1, 1,
            "indices = addcolor(rgb)\n\n"
            "Where colours are in the current figure's map, which gains those that it lacks. Each row\n"
            "is red, green and blue from 0 to 1.\n"
            "Example:\n"
            "addcolor([1 0.5 0])"),
    BUILTIN("_scaled_colors", builtin_scaled_colors, 1, 1, 1, NULL),
    {0},
};
