/* The bundled page is built into the program, so that it needs no folder beside it and no network. */
#include "routines/embed.h"
#include "toolbox/scicos/editor/server/server.h"

#include <string.h>

EMBED(page_document, "toolbox/scicos/editor/page/index.html");
EMBED(page_script, "page/main.js");
EMBED(page_style, "page/main.css");

static const PageFile files[] = {
    {"", "text/html; charset=utf-8", page_document},
    {"main.js", "text/javascript; charset=utf-8", page_script},
    {"main.css", "text/css; charset=utf-8", page_style},
};

const PageFile *page_file(const char *name)
{
    for (size_t i = 0; i < sizeof files / sizeof *files; i++)
        if (strcmp(name, files[i].name) == 0)
            return &files[i];
    return NULL;
}
