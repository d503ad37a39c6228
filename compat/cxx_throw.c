/* Throws std::bad_alloc from C, with whatever parts a runtime has, by the Itanium C++ ABI. */
#include <config.h>

#include "cxx_runtime.h"

/* An object points past the offset and the type at the start of its virtual table. */
enum { TABLE_PREFIX = 2 * sizeof(void *) };

/* A module that never names std::bad_alloc has no such class, though it can catch one as a
   std::exception. Then the object carries its class with it. */
struct bad_alloc {
    uintptr_t functions;
    struct {
        uintptr_t functions;
        const char *name;
        uintptr_t base;
    } type;
    struct {
        ptrdiff_t offset;
        const void *type;
        void (*destructors[2])(void *object);
        const char *(*what)(const void *object);
    } table;
};

static void destroy(void *object)
{
    (void)object;
}

static const char *what(const void *object)
{
    (void)object;
    return "std::bad_alloc";
}

static bool has_class(const uintptr_t *parts)
{
    return parts[CXX_BAD_ALLOC_TYPE] && parts[CXX_BAD_ALLOC_TABLE];
}

static bool can_throw(const struct cxx_runtime *runtime)
{
    const uintptr_t *parts = runtime->parts;
    return parts[CXX_THROW_BAD_ALLOC] ||
           (parts[CXX_ALLOCATE_EXCEPTION] && parts[CXX_THROW] &&
            (has_class(parts) || (parts[CXX_EXCEPTION_TYPE] && parts[CXX_DERIVED_TYPE_TABLE])));
}

/* Returns the object's type. */
static uintptr_t construct(struct bad_alloc *object, const uintptr_t *parts)
{
    if (has_class(parts)) {
        object->functions = parts[CXX_BAD_ALLOC_TABLE] + TABLE_PREFIX;
        return parts[CXX_BAD_ALLOC_TYPE];
    }
    *object = (struct bad_alloc){
        (uintptr_t)&object->table + TABLE_PREFIX,
        {parts[CXX_DERIVED_TYPE_TABLE] + TABLE_PREFIX, "St9bad_alloc", parts[CXX_EXCEPTION_TYPE]},
        {0, &object->type, {destroy, destroy}, what},
    };
    return (uintptr_t)&object->type;
}

void compat_cxx_throw_bad_alloc(const void *caller)
{
    struct cxx_runtime runtime;
    const uintptr_t *parts = runtime.parts;
    if (!compat_cxx_runtime_for(caller, can_throw, &runtime))
        return;
    if (parts[CXX_THROW_BAD_ALLOC])
        ((compat_function)parts[CXX_THROW_BAD_ALLOC])();
    struct bad_alloc *object = ((void *(*)(size_t))parts[CXX_ALLOCATE_EXCEPTION])(sizeof *object);
    const uintptr_t type = construct(object, parts);
    ((void (*)(void *, void *, void (*)(void *)))parts[CXX_THROW])(object, (void *)type, destroy);
}
