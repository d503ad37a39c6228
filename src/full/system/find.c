/* _findfirst, _findnext and _findclose, for each of their structures.

   A handle is a small number, because programs keep it in an int, and a wrong one is recognised. */
#include <config.h>

#include "full/system/file.h"
#include "full/system/listing.h"
#include "runtime/format/sink.h"
#include "runtime/malloc_h/heap.h"

#include <io.h>
#include <limits.h>
#include <pthread.h>

struct search {
    struct search *older;
    intptr_t handle;
    size_t delivered;
    struct listing listing;
};

/* Nothing allocates or calls the handler under this lock. */
static pthread_mutex_t searches_lock = PTHREAD_MUTEX_INITIALIZER;
static struct search *newest;
static intptr_t last_handle;

/* The link to a search, or the null one at the end of the list. */
static struct search **link_to(intptr_t handle)
{
    struct search **link = &newest;
    while (*link && (*link)->handle != handle)
        link = &(*link)->older;
    return link;
}

static intptr_t enrol(struct search *search)
{
    pthread_mutex_lock(&searches_lock);
    const intptr_t handle = last_handle = last_handle % INT_MAX + 1;
    search->handle = handle;
    search->older = newest;
    newest = search;
    pthread_mutex_unlock(&searches_lock);
    return handle;
}

static bool has_place(const wchar_t *function, const void *place)
{
    return REQUIRE(function, place, L"the place for the file's data must not be NULL");
}

static intptr_t start_search(const wchar_t *function, struct text pattern, const void *place)
{
    const int saved = errno;
    char *path = has_place(function, place) ? file_path(function, pattern) : NULL;
    if (!path)
        return -1;
    struct search *search = plain_resize(NULL, sizeof *search, true, TEMPORARY);
    const bool listed = search && listing_make(&search->listing, path);
    file_path_done(path, listed ? 0 : -1);
    if (!listed) {
        compat_free(search);
        return -1;
    }
    errno = saved;
    return enrol(search);
}

/* Stores the name in the caller's array. A name that is not UTF-8 gets U+FFFD in a wide one. */
static const struct listed_file *next_file(const wchar_t *function, intptr_t handle, void *name,
                                           enum width width)
{
    pthread_mutex_lock(&searches_lock);
    struct search *search = *link_to(handle);
    const bool more = search && search->delivered < search->listing.count;
    const struct listed_file *file = more ? search->listing.files[search->delivered++] : NULL;
    pthread_mutex_unlock(&searches_lock);
    if (!REQUIRE(function, search, L"the handle must be that of an open search"))
        return NULL;
    if (!file) {
        errno = ENOENT;
        return NULL;
    }
    struct sink sink = sink_over(name, _MAX_PATH, width);
    sink.lenient = true;
    sink_append_string(&sink, narrow_text(file->name));
    sink_finish(&sink);
    if (!sink_overflowed(&sink))
        return file;
    errno = ENOMEM;
    return NULL;
}

int _findclose(intptr_t handle)
{
    pthread_mutex_lock(&searches_lock);
    struct search **link = link_to(handle);
    struct search *search = *link;
    if (search)
        *link = search->older;
    pthread_mutex_unlock(&searches_lock);
    if (!search)
        return file_failure(ENOENT);
    listing_release(&search->listing);
    compat_free(search);
    return 0;
}

static intptr_t abandon(intptr_t handle)
{
    _findclose(handle);
    return -1;
}

#define DEFINE_PAIR(first, next, tag, unit, width, size_type)                                      \
    int next(intptr_t handle, struct tag *place)                                                   \
    {                                                                                              \
        const struct listed_file *file =                                                           \
            has_place(L"" #next, place) ? next_file(L"" #next, handle, place->name, width) : NULL; \
        if (!file)                                                                                 \
            return -1;                                                                             \
        place->attrib = file->attributes;                                                          \
        place->__created = file->created;                                                          \
        place->__accessed = file->accessed;                                                        \
        place->__written = file->written;                                                          \
        place->size = (size_type)file->size;                                                       \
        return 0;                                                                                  \
    }                                                                                              \
    intptr_t first(const unit *pattern, struct tag *place)                                         \
    {                                                                                              \
        const intptr_t handle = start_search(L"" #first, (struct text){pattern, width}, place);    \
        return handle == -1 || next(handle, place) == 0 ? handle : abandon(handle);                \
    }

DEFINE_PAIR(_findfirst, _findnext, _finddata_t, char, NARROW, _fsize_t)
DEFINE_PAIR(_findfirsti64, _findnexti64, _finddatai64_t, char, NARROW, long long)
DEFINE_PAIR(_findfirst64, _findnext64, _finddata64_t, char, NARROW, long long)
DEFINE_PAIR(_wfindfirst, _wfindnext, _wfinddata_t, wchar_t, WIDE, _fsize_t)
DEFINE_PAIR(_wfindfirsti64, _wfindnexti64, _wfinddatai64_t, wchar_t, WIDE, long long)
DEFINE_PAIR(_wfindfirst64, _wfindnext64, _wfinddata64_t, wchar_t, WIDE, long long)
