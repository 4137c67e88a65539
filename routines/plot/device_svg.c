/* SVG, in which labels stay text. */
#include "routines/plot/device.h"

#include <math.h>

static void start(Canvas *canvas)
{
    device_attach(canvas, CAIRO(image_surface_create)(CAIRO_FORMAT_RGB24, 1, 1));
    fprintf(canvas->stream,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" viewBox=\"0 0 %g %g\" "
            "font-family=\"" FONT_FAMILY ", Verdana, sans-serif\" stroke-linejoin=\"round\" "
            "stroke-linecap=\"round\" xml:space=\"preserve\">\n",
            canvas->width * canvas->zoom, canvas->height * canvas->zoom, canvas->width, canvas->height);
}

static void step(Canvas *canvas, PathStep kind, Point point)
{
    if (!canvas->has_path)
        fputs("<path d=\"", canvas->stream);
    if (kind == STEP_CLOSE)
        fputc('Z', canvas->stream);
    else
        fprintf(canvas->stream, "%c%.2f %.2f", kind == STEP_MOVE ? 'M' : 'L', point.x, point.y);
}

static void paint(Canvas *canvas, const Pen *pen)
{
    FILE *stream = canvas->stream;
    if (pen->fill == NO_COLOR)
        fputs("\" fill=\"none", stream);
    else
        fprintf(stream, "\" fill=\"#%06x", (unsigned)pen->fill);
    if (pen->stroke != NO_COLOR)
        fprintf(stream, "\" stroke=\"#%06x\" stroke-width=\"%g", (unsigned)pen->stroke, pen->width);
    double dashes[MOST_DASHES];
    int count = device_dashes(pen, dashes);
    for (int i = 0; i < count; i++)
        fprintf(stream, "%s%g", i == 0 ? "\" stroke-linecap=\"butt\" stroke-dasharray=\"" : " ", dashes[i]);
    fputs("\"/>\n", stream);
}

static void write_escaped(FILE *stream, const char *text)
{
    for (; *text; text++) {
        if (*text == '<')
            fputs("&lt;", stream);
        else if (*text == '>')
            fputs("&gt;", stream);
        else if (*text == '&')
            fputs("&amp;", stream);
        else
            fputc(*text, stream);
    }
}

static void text(Canvas *canvas, const char *line, Point pivot, double offset, double anchor,
                 const Font *font)
{
    /* The viewer's own anchors keep the text in place when it has another font. */
    double nearest = round(2 * within(anchor, 0, 1)) / 2;
    double x = pivot.x + (nearest == anchor ? 0 : (nearest - anchor) * device_text_width(canvas, line, font));
    FILE *stream = canvas->stream;
    fprintf(stream, "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.3g\" fill=\"#%06x\"", x, pivot.y + offset,
            font->size, (unsigned)font->color);
    if (nearest > 0)
        fprintf(stream, " text-anchor=\"%s\"", nearest == 1 ? "end" : "middle");
    if (font->is_narrow)
        fputs(" font-family=\"Arial, " NARROW_FAMILY ", sans-serif\"", stream);
    if (font->angle != 0)
        fprintf(stream, " transform=\"rotate(%g %.2f %.2f)\"", font->angle, pivot.x, pivot.y);
    fprintf(stream, "%s%s>", font->is_bold ? " font-weight=\"bold\"" : "",
            font->is_italic ? " font-style=\"italic\"" : "");
    write_escaped(stream, line);
    fputs("</text>\n", stream);
}

typedef struct {
    FILE *stream;
    unsigned bits;
    int bit_count;
} Base64;

static cairo_status_t write_base64(void *context, const unsigned char *bytes, unsigned length)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    Base64 *coder = context;
    for (unsigned i = 0; i < length; i++) {
        coder->bits = (coder->bits & 0xff) << 8 | bytes[i];
        for (coder->bit_count += 8; coder->bit_count >= 6; coder->bit_count -= 6)
            fputc(digits[coder->bits >> (coder->bit_count - 6) & 63], coder->stream);
    }
    return CAIRO_STATUS_SUCCESS;
}

static void image(Canvas *canvas, cairo_surface_t *surface, Point size, Box box)
{
    (void)size;
    fprintf(canvas->stream,
            "<image x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\" preserveAspectRatio=\"none\" "
            "href=\"data:image/png;base64,",
            box.x, box.y, box.width, box.height);
    Base64 coder = {canvas->stream, 0, 0};
    canvas->has_failed |= CAIRO(surface_write_to_png_stream)(surface, write_base64, &coder) != 0;

    /* PNG readers ignore what follows the image, so zeros can complete the last group. */
    while (coder.bit_count > 0)
        write_base64(&coder, (const unsigned char *)"", 1);
    fputs("\"/>\n", canvas->stream);
}

/* A nested viewport clips without an identifier, which could clash with another picture's in one page. */
static void clip(Canvas *canvas, const Box *box)
{
    if (!box) {
        fputs("</svg>\n", canvas->stream);
        return;
    }
    fprintf(canvas->stream, "<svg x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\" viewBox=\"%g %g %g %g\">\n",
            box->x, box->y, box->width, box->height, box->x, box->y, box->width, box->height);
}

static void finish(Canvas *canvas)
{
    fputs("</svg>\n", canvas->stream);
}

const Device svg_device = {start, step, paint, text, image, clip, finish};
