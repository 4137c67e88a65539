/* PNG and PDF, and the measuring of text. */
#include "routines/plot/device.h"

#include <cairo/cairo-pdf.h>
#include <math.h>

/* Makes the wide font take about the room of the narrow one, where that lacks a character. */
static const double NARROWER = 0.87;

static cairo_status_t write_bytes(void *stream, const unsigned char *bytes, unsigned length)
{
    return fwrite(bytes, 1, length, stream) == length ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

void device_attach(Canvas *canvas, cairo_surface_t *surface)
{
    canvas->context = CAIRO(create)(surface);
    CAIRO(surface_destroy)(surface);

    /* Without hinted metrics, text is as wide in every format. */
    cairo_font_options_t *options = CAIRO(font_options_create)();
    CAIRO(font_options_set_hint_metrics)(options, CAIRO_HINT_METRICS_OFF);
    CAIRO(font_options_set_hint_style)(options, CAIRO_HINT_STYLE_SLIGHT);
    CAIRO(font_options_set_antialias)(options, CAIRO_ANTIALIAS_GRAY);
    CAIRO(set_font_options)(canvas->context, options);
    CAIRO(font_options_destroy)(options);
}

static void use_font(cairo_t *context, const char *family, const Font *font)
{
    cairo_font_slant_t slant = font->is_italic ? CAIRO_FONT_SLANT_OBLIQUE : CAIRO_FONT_SLANT_NORMAL;
    cairo_font_weight_t weight = font->is_bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL;
    CAIRO(select_font_face)(context, family, slant, weight);
    CAIRO(set_font_size)(context, within(font->size, 1, 500));
}

static bool lacks_glyph(cairo_t *context, const char *line)
{
    cairo_glyph_t *glyphs = NULL;
    int count = 0;
    bool lacks = CAIRO(scaled_font_text_to_glyphs)(CAIRO(get_scaled_font)(context), 0, 0, line, -1, &glyphs,
                                                   &count, NULL, NULL, NULL);
    for (int i = 0; i < count && !lacks; i++)
        lacks = glyphs[i].index == 0;
    CAIRO(glyph_free)(glyphs);
    return lacks;
}

double device_text_width(Canvas *canvas, const char *line, const Font *font)
{
    use_font(canvas->context, font->is_narrow ? NARROW_FAMILY : FONT_FAMILY, font);
    if (font->is_narrow && lacks_glyph(canvas->context, line))
        use_font(canvas->context, FONT_FAMILY,
                 &(Font){.size = NARROWER * font->size, .is_bold = font->is_bold});
    cairo_text_extents_t extents;
    CAIRO(text_extents)(canvas->context, line, &extents);
    return extents.x_advance;
}

static void start(Canvas *canvas)
{
    double width = ceil(canvas->width * canvas->zoom);
    double height = ceil(canvas->height * canvas->zoom);
    if (canvas->format == PICTURE_PDF)
        device_attach(canvas,
                      CAIRO(pdf_surface_create_for_stream)(write_bytes, canvas->stream, width, height));
    else
        device_attach(canvas, CAIRO(image_surface_create)(CAIRO_FORMAT_RGB24, (int)width, (int)height));
    CAIRO(scale)(canvas->context, canvas->zoom, canvas->zoom);
    CAIRO(set_line_join)(canvas->context, CAIRO_LINE_JOIN_ROUND);
}

static void step(Canvas *canvas, PathStep kind, Point point)
{
    if (kind == STEP_MOVE)
        CAIRO(move_to)(canvas->context, point.x, point.y);
    else if (kind == STEP_LINE)
        CAIRO(line_to)(canvas->context, point.x, point.y);
    else
        CAIRO(close_path)(canvas->context);
}

static void use_color(cairo_t *context, Color color)
{
    double red = color_channel(color, 0) / 255.0;
    double green = color_channel(color, 1) / 255.0;
    double blue = color_channel(color, 2) / 255.0;
    CAIRO(set_source_rgb)(context, red, green, blue);
}

static void paint(Canvas *canvas, const Pen *pen)
{
    cairo_t *context = canvas->context;
    if (pen->fill != NO_COLOR) {
        use_color(context, pen->fill);
        CAIRO(fill_preserve)(context);
    }
    if (pen->stroke != NO_COLOR) {
        double dashes[MOST_DASHES];
        int count = device_dashes(pen, dashes);
        CAIRO(set_dash)(context, dashes, count, 0);
        CAIRO(set_line_cap)(context, count > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
        CAIRO(set_line_width)(context, pen->width);
        use_color(context, pen->stroke);
        CAIRO(stroke)(context);
    }
    CAIRO(new_path)(context);
}

static void text(Canvas *canvas, const char *line, Point pivot, double offset, double anchor,
                 const Font *font)
{
    cairo_t *context = canvas->context;
    CAIRO(save)(context);
    double width = device_text_width(canvas, line, font);
    CAIRO(translate)(context, pivot.x, pivot.y);
    CAIRO(rotate)(context, radians_of(font->angle));
    CAIRO(move_to)(context, -anchor * width, offset);
    use_color(context, font->color);
    CAIRO(show_text)(context, line);
    CAIRO(new_path)(context);
    CAIRO(restore)(context);
}

static void image(Canvas *canvas, cairo_surface_t *surface, Point size, Box box)
{
    CAIRO(save)(canvas->context);
    CAIRO(translate)(canvas->context, box.x, box.y);
    CAIRO(scale)(canvas->context, box.width / size.x, box.height / size.y);
    CAIRO(set_source_surface)(canvas->context, surface, 0, 0);
    CAIRO(paint)(canvas->context);
    CAIRO(restore)(canvas->context);
}

static void clip(Canvas *canvas, const Box *box)
{
    CAIRO(reset_clip)(canvas->context);
    if (!box)
        return;
    CAIRO(rectangle)(canvas->context, box->x, box->y, box->width, box->height);
    CAIRO(clip)(canvas->context);
}

static void finish(Canvas *canvas)
{
    cairo_surface_t *surface = CAIRO(get_target)(canvas->context);
    if (canvas->format == PICTURE_PNG)
        canvas->has_failed |= CAIRO(surface_write_to_png_stream)(surface, write_bytes, canvas->stream) != 0;
    CAIRO(surface_finish)(surface);
    canvas->has_failed |= CAIRO(surface_status)(surface) != CAIRO_STATUS_SUCCESS;
}

const Device cairo_device = {start, step, paint, text, image, clip, finish};

#ifdef __SANITIZE_ADDRESS__
/* Fontconfig keeps its patterns by offsets, which the leak checker cannot follow. */
const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig";
}

const char *__lsan_default_options(void)
{
    return "print_suppressions=0";
}
#endif
