/* In std::locale(other, new facet), the program itself allocates the facet and, if the template is
   inlined, the locale's body. The runtime counts their references and may keep them to the end, in
   std::cout for one. They are _CRT_BLOCKs, as on Windows.

   Their own stacks cannot show that. But the runtime allocates while it copies the other locale,
   and at that moment both pointers are in the registers or frames of the calls in progress. */
#include <config.h>

#include "debug/heap/debug_heap.h"
#include "debug/heap/lookup.h"
#include "debug/heap/startup.h"

#include <string.h>

enum { WORD = sizeof(uintptr_t), MOST_WORDS = 8192, MOST_CLASSES = 64 };

/* The bytes of code from the body's allocation to the call of its constructor. */
enum { BODY_DISTANCE = 128 };

static size_t readable(uintptr_t address)
{
    return compat_module_readable(&module_at(address)->image, address);
}

/* A word of a module's data, or 0. */
static uintptr_t word_at(uintptr_t address)
{
    const bool is_word = address != 0 && address % WORD == 0 && readable(address) >= WORD;
    return is_word ? *(const uintptr_t *)address : 0;
}

/* The next three follow the Itanium C++ ABI's layout of std::type_info. */
static uintptr_t type_of(uintptr_t virtual_table)
{
    return word_at(virtual_table - WORD);
}

static bool is_named(uintptr_t type, const char *start, const char *end)
{
    const char *name = (const char *)word_at(type + WORD);
    const size_t length = name ? strnlen(name, readable((uintptr_t)name)) : 0;
    return length >= strlen(start) + strlen(end) && memcmp(name, start, strlen(start)) == 0 &&
           memcmp(name + length - strlen(end), end, strlen(end)) == 0;
}

static bool is_facet_type(uintptr_t type)
{
    uintptr_t classes[MOST_CLASSES] = {type};
    for (size_t count = 1, next = 0; next < count; next++) {
        if (is_named(classes[next], "NSt", "6locale5facetE"))
            return true;
        const uintptr_t kind = type_of(word_at(classes[next]));
        const uintptr_t fields = classes[next] + 2 * (uintptr_t)WORD;
        if (count < MOST_CLASSES && is_named(kind, "N10__cxxabiv1", "__si_class_type_infoE"))
            classes[count++] = word_at(fields);
        const struct {
            unsigned flags, count;
        } *several = (const void *)fields;
        if (is_named(kind, "N10__cxxabiv1", "__vmi_class_type_infoE") &&
            readable(fields) >= sizeof *several)
            for (size_t i = 0; i < several->count && count < MOST_CLASSES; i++)
                classes[count++] = word_at(fields + sizeof *several + 2 * i * WORD);
    }
    return false;
}

/* Under -fno-rtti a virtual table has no type, and starts with a function. */
static bool is_untyped_table(uintptr_t table)
{
    return readable(table - 2 * (uintptr_t)WORD) >= 3 * (size_t)WORD && type_of(table) == 0 &&
           word_at(table - 2 * (uintptr_t)WORD) == 0 && readable(word_at(table)) > 0;
}

/* Where operator new was called, even if the program has replaced it. */
static uintptr_t allocator_of(const struct record *record)
{
    const struct site *site = record_site(record);
    size_t i = 0;
    while (i + 1 < site->depth && site->places[i]->use == CXX_GIVES)
        i++;
    return site->places[i]->address;
}

struct search {
    const struct installation *installation;
    uint64_t latest_facet; /* its request */
    struct record body, latest_untyped;
    uintptr_t body_distance;
};

static void give_to_runtime(const struct record *record, const struct installation *installation)
{
    if (record->user && _BLOCK_TYPE(record->type) != _CRT_BLOCK)
        heap_relabel(record->user, &(struct origin){.type = _CRT_BLOCK,
                                                    .caller = (const void *)installation->caller});
}

static void examine(struct search *search, const struct record *record)
{
    const uintptr_t distance = search->installation->body_caller - allocator_of(record);
    if (distance < search->body_distance ||
        (distance == search->body_distance && record->request > search->body.request)) {
        search->body = *record;
        search->body_distance = distance;
    }

    /* The block may be another thread's, and be freed at any moment. */
    uintptr_t table = 0;
    if (record->size >= WORD && compat_frame_readable((uintptr_t)record->user))
        memcpy(&table, record->user, WORD);
    if (type_of(table) && is_facet_type(type_of(table))) {
        if (record->request > search->latest_facet)
            search->latest_facet = record->request;
        give_to_runtime(record, search->installation);
    } else if (is_untyped_table(table) && record->request > search->latest_untyped.request) {
        search->latest_untyped = *record;
    }
}

__attribute__((noinline)) static void examine_frames(struct search *search)
{
    const uintptr_t start = (uintptr_t)__builtin_frame_address(0);
    const uintptr_t end = search->installation->end;
    for (size_t i = 0; i < MOST_WORDS && start + i * WORD < end; i++) {
        struct record record;
        /* A facet need not be the first base of its class. */
        if (lookup_around(((void *const *)start)[i], &record) &&
            record_is_live(&record, FAMILY_NEW))
            examine(search, &record);
    }
}

static void adopt(const struct installation *installation)
{
    struct search search = {.installation = installation, .body_distance = BODY_DISTANCE};
    __builtin_unwind_init(); /* puts the callers' registers in this frame */
    examine_frames(&search);
    give_to_runtime(&search.body, installation);
    /* Without types, the facet is taken to be the newest object that has virtual functions. */
    if (search.latest_untyped.request > search.latest_facet)
        give_to_runtime(&search.latest_untyped, installation);
}

__attribute__((constructor)) static void watch_installations(void)
{
    if (heap_owns_malloc())
        site_installation_watcher = adopt;
}
