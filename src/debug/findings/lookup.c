/* Asks the debug information about a place, judges whose code each frame is, and remembers. */
#include <config.h>

#include "debug/findings/lookup.h"

#include "debug/findings/names.h"
#include "debug/findings/sources.h"
#include "debug/locks/lock.h"
#include "debug/pools/intern.h"
#include "spare_stack.h"
#include "symbols.h"

#include <string.h>

enum { MAX_INLINED = 128 };

struct known_place {
    struct interned interned;
    const struct place *place;
    size_t count;
    struct frame frames[];
};

struct known_source {
    struct interned interned;
    const char *name; /* as the debug information has it, compared by address */
    const char *path;
    bool exists;
};

struct answer {
    const struct place *place;
    size_t count;
    struct frame frames[MAX_INLINED];
};

static const char *module_path(const struct module *module)
{
    static char executable[SOURCE_PATH_SIZE];
    if (module->image.is_executable && !executable[0])
        compat_executable_path(executable, sizeof executable);
    return module->image.is_executable ? executable : module->image.path;
}

const char *frame_module(const struct frame *frame)
{
    return module_path(frame->place->module);
}

/* The call is the instruction before the return address. */
size_t frame_offset(const struct frame *frame)
{
    return frame->place->address - 1 - frame->place->module->image.bias;
}

/* A lasting copy of the text. The original, which lasts too, stands in when there is no memory. */
static const char *keep(const char *text, const char *original)
{
    if (strcmp(text, original) == 0)
        return original;
    lock_take(LOCK_SITES);
    const char *copy = intern_string(text);
    lock_drop(LOCK_SITES);
    return copy ? copy : original;
}

/* Adds a copy of the member, followed by a copy of the tail. With no memory, it is forgotten. */
static void remember(struct intern_set *set, const void *member, size_t size, const void *tail,
                     size_t tail_size)
{
    lock_take(LOCK_SITES);
    void *copy = intern_allocate(size + tail_size);
    if (copy) {
        memcpy(copy, member, size);
        memcpy((char *)copy + size, tail, tail_size);
        intern_add(set, copy);
    }
    lock_drop(LOCK_SITES);
}

static bool is_source(const void *member, const void *name)
{
    return ((const struct known_source *)member)->name == name;
}

static struct known_source source_named(const char *name, const struct module *module)
{
    static struct intern_set sources;
    const size_t hash = hash_mix(0, (uintptr_t)name);
    const struct known_source *known = intern_find(&sources, hash, is_source, name);
    if (known)
        return *known;
    char path[SOURCE_PATH_SIZE];
    const bool exists = source_find(name, module_path(module), path);
    const struct known_source source = {{hash}, name, keep(path, name), exists};
    remember(&sources, &source, sizeof source, "", 0);
    return source;
}

static enum code judge(const struct frame *frame, const char *symbol, bool has_source)
{
    const struct module *module = frame->place->module;
    if (frame->file && source_is_system_header(frame->file))
        return CODE_STANDARD;
    if (!has_source && symbol && name_is_standard(symbol))
        return CODE_STANDARD;
    const bool is_entry_point = symbol && strcmp(symbol, "_start") == 0;
    if (is_entry_point || module->role == ROLE_OURS ||
        (module->role != ROLE_PROGRAM && source_is_system_module(module->image.path)))
        return CODE_LIBRARY;
    if (frame->file)
        return has_source || module->role == ROLE_PROGRAM ? CODE_OWN : CODE_WITH_LINE;
    return module->role == ROLE_PROGRAM ? CODE_PROGRAM : CODE_LIBRARY;
}

static void add_frame(const char *symbol, const char *file, int line, void *context)
{
    static char full[FULL_NAME_SIZE];
    struct answer *answer = context;
    /* A wrapper from this library's headers gives way to the function that it was inlined into.
       Past the limit each does, so that the outermost is kept. */
    const char *inner = answer->count > 0 ? answer->frames[answer->count - 1].file : NULL;
    answer->count += answer->count < MAX_INLINED && !(inner && source_is_our_header(inner));
    struct frame *frame = &answer->frames[answer->count - 1];
    struct known_source source = {0};
    if (file)
        source = source_named(file, answer->place->module);
    *frame = (struct frame){.place = answer->place, .file = source.path, .line = line};
    frame->code = judge(frame, symbol, source.exists);
    if (symbol) {
        char name[SHORT_NAME_SIZE];
        name_in_full(symbol, full);
        name_shorten(full, name);
        frame->full_name = keep(full, symbol);
        frame->name = keep(name, frame->full_name);
    }
}

static struct compat_symbols *symbols_of(struct module *module)
{
    static struct compat_symbols *from_start;
    struct compat_symbols **symbols = module->from_start ? &from_start : &module->symbols;
    if (!*symbols && (module->from_start || module->image.path[0]))
        *symbols = compat_symbols_open(module->from_start ? NULL : module->image.path);
    return *symbols;
}

static void look_up(void *context)
{
    struct answer *answer = context;
    struct module *module = answer->place->module;
    struct compat_symbols *symbols = symbols_of(module);
    const uintptr_t bias = module->from_start ? 0 : module->image.bias;
    if (symbols)
        compat_symbols_find(symbols, answer->place->address - 1 - bias, add_frame, answer);
    if (answer->count == 0)
        add_frame(NULL, NULL, 0, answer);
    for (size_t i = 0; i + 1 < answer->count; i++)
        answer->frames[i].is_inlined = true;
}

static bool is_place(const void *member, const void *place)
{
    return ((const struct known_place *)member)->place == place;
}

const struct frame *lookup_frames(const struct place *place, size_t *count)
{
    static struct intern_set places;
    static struct answer answer;
    const size_t hash = hash_mix(0, (uintptr_t)place);
    const struct known_place *known = intern_find(&places, hash, is_place, place);
    if (known) {
        *count = known->count;
        return known->frames;
    }
    int cancellation;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    answer.place = place;
    answer.count = 0;
    compat_call_on_spare_stack(look_up, &answer);
    pthread_setcancelstate(cancellation, NULL);
    remember(&places, &(struct known_place){{hash}, place, answer.count},
             offsetof(struct known_place, frames), answer.frames,
             answer.count * sizeof *answer.frames);
    *count = answer.count;
    return answer.frames;
}
