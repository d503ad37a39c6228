/* Turns a place into text. Each is looked up in the debug information once. */
#include <config.h>

#include "debug/findings/describe.h"

#include "cxx.h"
#include "debug/locks/lock.h"
#include "debug/pools/scratch.h"
#include "modules.h"
#include "runtime/format/format.h"
#include "symbols.h"

#include <limits.h>

/* All of these are used under LOCK_SYMBOLS, and are too large for a small thread's stack. */
static char description[16 * 1024];
static char line[sizeof description + 64];
static char executable[PATH_MAX];

struct writer {
    struct sink sink;
    const struct place *place;
};

static struct compat_symbols *symbols_of(struct module *module)
{
    static struct compat_symbols *from_start;
    struct compat_symbols **symbols = module->from_start ? &from_start : &module->symbols;
    if (!*symbols && (module->from_start || module->image.path[0]))
        *symbols = compat_symbols_open(module->from_start ? NULL : module->image.path);
    return *symbols;
}

/* Without a file and line, gives what addr2line needs to find them. */
static void write_function(const char *function, const char *file, int number, void *context)
{
    struct writer *writer = context;
    const struct compat_module *image = &writer->place->module->image;
    if (writer->sink.length > 0)
        sink_print(&writer->sink, "    called from ");
    if (function) {
        scratch_begin();
        char *readable = compat_cxx_demangle(function);
        sink_print(&writer->sink, "%.1000s at ", readable ? readable : function);
        free(readable);
        scratch_end(SCRATCH_RELEASE);
    }
    if (!file && image->is_executable && !executable[0])
        compat_executable_path(executable, sizeof executable);
    if (file)
        sink_print(&writer->sink, "%s:%d\n", file, number);
    else
        sink_print(&writer->sink, "%s+0x%Ix\n", image->is_executable ? executable : image->path,
                   (size_t)(writer->place->address - 1 - image->bias));
}

static const char *look_up(struct place *place)
{
    struct writer writer = {sink_for_report(description, sizeof description), place};
    struct compat_symbols *symbols = symbols_of(place->module);
    /* The call is the instruction before the return address. */
    const uintptr_t call = place->address - 1;
    if (symbols)
        compat_symbols_find(symbols,
                            place->module->from_start ? call : call - place->module->image.bias,
                            write_function, &writer);
    if (writer.sink.length == 0)
        write_function(NULL, NULL, 0, &writer);
    description[sink_finish(&writer.sink) - 1] = '\n';

    lock_take(LOCK_SITES);
    place->description = intern_string(description);
    lock_drop(LOCK_SITES);
    return description;
}

void place_describe(int descriptor, const char *label, struct place *place)
{
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    lock_take(LOCK_SYMBOLS);
    struct sink sink = sink_for_report(line, sizeof line);
    sink_print(&sink, "    %s %s", label, place->description ? place->description : look_up(place));
    compat_write(descriptor, line, sink_finish(&sink));
    lock_drop(LOCK_SYMBOLS);
    pthread_setcancelstate(cancellation, NULL);
}

void site_describe_as(int descriptor, const char *label, const struct site *site,
                      enum detail detail)
{
    if (!site || (detail == DETAIL_DUMP && site->file && site->depth == 1))
        return;
    for (size_t i = 0; i < site->depth; i++)
        place_describe(descriptor, i == 0 ? label : "called from", site->places[i]);
}

void site_describe(int descriptor, const struct site *site)
{
    site_describe_as(descriptor, "allocated by", site, DETAIL_DUMP);
}
