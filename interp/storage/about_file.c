#include "interp/storage/about_file.h"

#include "interp/value/paths.h"
#include "interp/vm/vm.h"
#include "routines/encoding.h"

#include <stdlib.h>
#include <sys/stat.h>

void about_file(Interpreter *vm, const char *path, void (*body)(Interpreter *vm, void *context),
                void *context)
{
    vm_blame(vm, path, body, context);
}

Bytes file_bytes(Interpreter *vm, const char *path, size_t limit)
{
    path = path_expand(vm, path);
    struct stat status;
    if (stat(path, &status) == 0 && (size_t)status.st_size > limit)
        fail(vm, "it is larger than %zu MB, which is the limit.", limit >> 20);
    const char *problem;
    size_t size;
    char *data = load_file(path, limit, &size, &problem);
    if (!data)
        fail(vm, "%s.", problem);
    guard(vm, data, free);
    return (Bytes){data, size};
}
