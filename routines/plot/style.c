/* The colours, pens and fonts that an entity's properties stand for. */
#include "routines/plot/entity.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_COLORS = 32 };

static const Color first_colors[FIRST_COLORS] = {
    0x000000, 0x0000ff, 0x00ff00, 0x00ffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff,
    0x000090, 0x0000b0, 0x0000d0, 0x87ceff, 0x009000, 0x00b000, 0x00d000, 0x009090,
    0x00b0b0, 0x00d0d0, 0x900000, 0xb00000, 0xd00000, 0x900090, 0xb000b0, 0xd000d0,
    0x803000, 0xa04000, 0xc06000, 0xff8080, 0xffa0a0, 0xffc0c0, 0xffe0e0, 0xffd700,
};

/* Those colours have no order, so values are shown in these until a script chooses a map. */
static const Color gradient[] = {0x3b2a8c, 0x2f62c4, 0x1fa0b8, 0x5cc47c, 0xcfd048, 0xfcec3c};

Color color_of_default_map(int index)
{
    return index >= 1 && index <= FIRST_COLORS ? first_colors[index - 1] : COLOR_BLACK;
}

bool figure_reset_colors(Entity *figure)
{
    double map[3 * FIRST_COLORS];
    for (int i = 0; i < 3 * FIRST_COLORS; i++)
        map[i] = color_channel(first_colors[i % FIRST_COLORS], i / FIRST_COLORS) / 255.0;
    return entity_set(figure, PROPERTY_COLOR_MAP, (Setting){FIRST_COLORS, 3, map, NULL});
}

Color entity_indexed_color(const Entity *entity, double index)
{
    const Setting *map = entity_get(entity_enclosing(entity, ENTITY_FIGURE), PROPERTY_COLOR_MAP);
    if (index == -2 || index == map->rows + 2)
        return COLOR_WHITE;
    if (!(index >= 1 && index < map->rows + 1))
        return COLOR_BLACK;
    Color color = 0;
    for (int channel = 0; channel < 3; channel++)
        color = color << 8 | (Color)(255 * map->numbers[channel * map->rows + (int)index - 1] + 0.5);
    return color;
}

Color entity_color(const Entity *entity, Property property)
{
    return entity_indexed_color(entity, entity_number(entity, property));
}

Color entity_segment_color(const Entity *segments, int index)
{
    if (!entity_has(segments, PROPERTY_SEGS_COLOR))
        return entity_color(segments, PROPERTY_FOREGROUND);
    return entity_indexed_color(segments, entity_number_at(segments, PROPERTY_SEGS_COLOR, index));
}

Color entity_scaled_color(const Entity *entity, double share)
{
    const Entity *figure = entity_enclosing(entity, ENTITY_FIGURE);
    share = isnan(share) ? 0.5 : within(share, 0, 1 - 1e-9);
    if (entity_is_on(figure, PROPERTY_HAS_OWN_MAP, 0))
        return entity_indexed_color(figure, 1 + floor(share * entity_get(figure, PROPERTY_COLOR_MAP)->rows));
    int stops = sizeof gradient / sizeof *gradient;
    double position = share * (stops - 1);
    int stop = (int)position;
    return color_blend(gradient[stop], gradient[stop + 1], position - stop);
}

Pen entity_pen(const Entity *entity)
{
    return (Pen){
        .stroke = entity_is_on(entity, PROPERTY_LINE_MODE, 0) ? entity_color(entity, PROPERTY_FOREGROUND)
                                                              : NO_COLOR,
        .fill = entity_is_on(entity, PROPERTY_FILL_MODE, 0) ? entity_color(entity, PROPERTY_BACKGROUND)
                                                            : NO_COLOR,
        .width = within(entity_number(entity, PROPERTY_THICKNESS), 0.5, 100),
        .style = entity_integer(entity, PROPERTY_LINE_STYLE),
    };
}

Font entity_font(const Entity *entity)
{
    static const double sizes[] = {9, 11, 12.5, 15, 18, 23, 30, 38, 46, 54, 62};
    int style = entity_integer(entity, PROPERTY_FONT_STYLE);
    bool has_variants = style >= 2 && style <= 9; /* Times, then Helvetica: plain, italic, bold, both */
    return (Font){
        .color = entity_color(entity, PROPERTY_FONT_FOREGROUND),
        .size = sizes[(int)within(entity_number(entity, PROPERTY_FONT_SIZE), 0, 10)],
        .angle = entity_number(entity, PROPERTY_FONT_ANGLE),
        .is_bold = has_variants && (style - 2) % 4 >= 2,
        .is_italic = has_variants && style % 2 == 1,
    };
}

char *entity_joined_text(const Entity *entity)
{
    const Setting *text = entity_get(entity, PROPERTY_TEXT);
    size_t size = 1;
    for (int i = 0; i < setting_count(text); i++)
        size += strlen(text->texts[i]) + 1;
    char *joined = calloc(size, 1);
    char *end = joined;
    for (int row = 0; joined && row < text->rows; row++) {
        for (int column = 0; column < text->columns; column++) {
            if (row > 0 || column > 0)
                *end++ = column > 0 ? ' ' : '\n';
            end = stpcpy(end, text->texts[column * text->rows + row]);
        }
    }
    return joined;
}
