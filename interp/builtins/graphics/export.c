/* Figures as files. */
#include "interp/builtins/graphics/figures.h"
#include "interp/value/paths.h"
#include "routines/plot/view.h"

#include <stdlib.h>
#include <string.h>

Value picture_bytes(Interpreter *vm, PictureFormat format, Point size, double zoom,
                    void (*draw)(Canvas *canvas, const void *subject), const void *subject)
{
    char *bytes = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&bytes, &length);
    check_plot_memory(vm, stream);
    Canvas *canvas = canvas_new(format, size.x, size.y, zoom, stream);
    if (canvas)
        draw(canvas, subject);
    bool succeeded = canvas && canvas_finish(canvas);
    succeeded &= fclose(stream) == 0;
    guard(vm, bytes, free);
    if (!succeeded)
        fail(vm, "The picture could not be drawn: it is too large, or memory is short.");
    return string_slice(vm, bytes, length);
}

static void draw_figure(Canvas *canvas, const void *figure)
{
    figure_draw(canvas, figure);
}

Value figure_picture(Interpreter *vm, const Entity *figure, PictureFormat format)
{
    return picture_bytes(vm, format, figure_size(figure), 1, draw_figure, figure);
}

static Value builtin_export(Interpreter *vm, Call *call)
{
    const char *extension = call->builtin->data;
    const Entity *figure = is_handle(call->arguments[0]) ? argument_entity(vm, call, 0)
                                                         : numbered_figure(vm, argument_number(vm, call, 0));
    if (!figure || figure->kind != ENTITY_FIGURE)
        argument_fail(vm, call, 0, "an open figure or its number");
    const char *path = argument_text(vm, call, 1);
    if (call->count > 2)
        argument_choice(vm, call, 2, (const char *const[]){"portrait", "landscape", "p", "l", NULL});
    const char *dot = strrchr(path, '.');
    if (!dot || strchr(dot, '/'))
        path = text_formatted(vm, "%s%s", path, extension);
    const String *bytes = figure_picture(vm, figure, picture_format(extension)).string;
    write_whole_file(vm, path, bytes->text, (size_t)bytes->length);
    return UNDEFINED;
}

const Builtin export_builtins[] = {
    BUILTIN("xs2png", builtin_export, 2, 2, 1,
            "xs2png(figure, path)\n\n"
            "Writes a figure, given by its handle or its number, as a PNG of axes_size pixels.\n"
            "Example:\n"
            "plot(1:3);\n"
            "xs2png(gcf(), \"line.png\");",
            .data = ".png"),
    BUILTIN("xs2svg", builtin_export, 2, 3, 1,
            "xs2svg(figure, path)\n\n"
            "Writes a figure as SVG, in which labels stay text.\n"
            "Example:\n"
            "plot(1:3);\n"
            "xs2svg(0, \"line.svg\");",
            .data = ".svg"),
    BUILTIN("xs2pdf", builtin_export, 2, 3, 1,
            "xs2pdf(figure, path)\n\n"
            "Writes a figure as a PDF page of its own size.\n"
            "Example:\n"
            "plot(1:3);\n"
            "xs2pdf(0, \"line.pdf\");",
            .data = ".pdf"),
    {0},
};
