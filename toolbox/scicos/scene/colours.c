#include "toolbox/scicos/scene/colours.h"

#include "routines/prefix.h"
#include "toolbox/scicos/scene/ports.h"
#include "toolbox/scicos/structures/interfaces.h"
#include "toolbox/scicos/structures/style.h"

#include <stdlib.h>
#include <string.h>

Color numbered_colour(double number)
{
    enum { PURE_COLOURS = 8, MAP_COLOURS = 32 };
    static const Color muted[PURE_COLOURS] = {INK,       0x2563EB, 0x16A34A, 0x0E9AA7,
                                              EVENT_RED, 0xC026D3, 0xCA8A04, INK};
    if (!(number >= 1 && number <= MAP_COLOURS))
        return INK;
    return number <= PURE_COLOURS ? muted[(int)number - 1] : color_of_default_map((int)number);
}

/* ct(1) is a number in the map, or else 0x1RRGGBB. */
Color link_colour(Value link)
{
    double number = real_at(field_at(link, LINK_CT), 0, 0);
    if (number >= 0x1000000 && number <= 0x1FFFFFF)
        return (Color)number & 0xFFFFFF;
    return link_signal(link) == PORT_EVENT ? EVENT_RED : numbered_colour(number);
}

Color palette_tint(const char *gui)
{
    static const struct {
        const char *palette;
        Color colour;
    } tints[] = {{"Sources/", 0xE7F6EC},   {"Sinks/", 0xFFF5DC},  {"Linear/", 0xE6F0FD},
                 {"NonLinear/", 0xF1EBFC}, {"Events/", 0xFDECEA}, {"Threshold/", 0xFDECEA}};
    const char *palette = block_palette(gui);
    for (size_t i = 0; palette && i < sizeof tints / sizeof *tints; i++)
        if (starts_with(palette, tints[i].palette))
            return tints[i].colour;
    return 0xF3F5F7;
}

Color style_colour(const char *style, const char *key, Color otherwise)
{
    const char *value = style_find(style, key);
    if (!value || *value != '#' || strspn(value + 1, "0123456789abcdefABCDEF") != 6)
        return otherwise;
    return (Color)strtol(value + 1, NULL, 16);
}
