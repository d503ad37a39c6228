/* The messages of heap errors, in Windows' words where Windows has them. */
#include <config.h>

#include "debug/heap/diagnose.h"

#include "debug/heap/incident.h"
#include "debug/heap/lone.h"
#include "debug/heap/lookup.h"

#define ERROR_IN(name, record, call)                                                               \
    (&(const struct incident){                                                                     \
        .rule = (name), .type = _CRT_ERROR, .origin = (call), .block = (record)})

static unsigned long long number_of(const struct record *record)
{
    return record->request;
}

void diagnose_damage(const struct record *record, enum damage damage, int report_type,
                     const struct origin *origin)
{
    static const char guard[] =
        "HEAP CORRUPTION DETECTED: %s %s block (#%I64u) at 0x%p.\n"
        "CRT detected that the application wrote to memory %s of heap buffer.\n";
    const char *type = block_type_name(record->type);
    if (damage & DAMAGE_BEFORE)
        incident_report(
            &(struct incident){"underrun", report_type, false, origin, record, DAMAGE_BEFORE},
            guard, "before", type, number_of(record), record->user, "before start");
    if (damage & DAMAGE_AFTER)
        incident_report(
            &(struct incident){"overrun", report_type, false, origin, record, DAMAGE_AFTER}, guard,
            "after", type, number_of(record), record->user, "after end");
    if (damage & DAMAGE_FREED)
        incident_report(
            &(struct incident){"write-after-free", report_type, false, origin, record,
                               DAMAGE_FREED},
            "HEAP CORRUPTION DETECTED: on top of Free block at 0x%p.\n"
            "CRT detected that the application wrote to a heap buffer that was freed.\n",
            record->user);
}

void diagnose_location(const struct record *record)
{
    incident_report(&(struct incident){.type = _CRT_WARN, .block = record},
                    "%s located at 0x%p is %Iu bytes long.\n",
                    record->type == _FREE_BLOCK ? "DAMAGED" : block_type_name(record->type),
                    record->user, record->size);
}

void diagnose_type(const struct record *record, const struct origin *origin)
{
    incident_report(&(struct incident){"wrong-block-type", _CRT_ASSERT, false, origin, record},
                    "Assertion failed: %s block (#%I64u) at 0x%p was freed as a %s block.\n",
                    block_type_name(record->type), number_of(record), record->user,
                    block_type_name(origin->type));
}

void diagnose_routine(const struct record *record, const char *routine, const struct origin *origin)
{
    static const char *const makers[] = {
        [FAMILY_MALLOC] = "malloc", [FAMILY_NEW] = "new", [FAMILY_NEW_ARRAY] = "new[]"};
    incident_report(ERROR_IN("wrong-routine", record, origin),
                    "HEAP ERROR: mismatched release of block (#%I64u) at 0x%p, %Iu bytes long.\n"
                    "It came from %s, and was passed to %s.\n",
                    number_of(record), record->user, record->size, makers[record->family], routine);
}

void diagnose_size(const struct record *record, size_t size, const struct origin *origin)
{
    incident_report(ERROR_IN("wrong-size", record, origin),
                    "HEAP ERROR: wrong size in delete of block (#%I64u) at 0x%p, %Iu bytes long.\n"
                    "It was deleted as %Iu bytes; a base class may lack a virtual destructor.\n",
                    number_of(record), record->user, record->size, size);
}

static void report_mixed_up(const struct record *record, enum use use, const struct origin *origin)
{
    static const char *const plain[] = {
        [USE_FREE] = "free", [USE_RESIZE] = "realloc", [USE_MEASURE] = "_msize"};
    static const char *const aligned[] = {[USE_FREE] = "_aligned_free",
                                          [USE_RESIZE] = "_aligned_realloc",
                                          [USE_MEASURE] = "_aligned_msize"};
    const struct incident incident = {"wrong-routine", _CRT_ERROR, true, origin, record};
    if (record->family == FAMILY_ALIGNED)
        incident_report(&incident, "The Block at 0x%p was allocated by aligned routines, use %s()",
                        record->user, aligned[use]);
    else
        incident_report(&incident,
                        "The block at 0x%p was not allocated by _aligned routines, use %s()",
                        record->user, plain[use]);
}

static void report_freed(const struct record *record, enum use use, const struct origin *origin)
{
    incident_report(ERROR_IN(use == USE_FREE ? "double-free" : "use-after-free", record, origin),
                    "HEAP ERROR: %s of block (#%I64u) at 0x%p, %Iu bytes long.\n"
                    "The block has been freed already.\n",
                    use == USE_FREE ? "double free" : "use after free", number_of(record),
                    record->user, record->size);
}

static void report_interior(const struct record *record, const void *user,
                            const struct origin *origin)
{
    incident_report(ERROR_IN("interior-pointer", record, origin),
                    "HEAP ERROR: interior pointer 0x%p.\n"
                    "It is at offset %Id of %s block (#%I64u) at 0x%p, %Iu bytes long.\n",
                    user, (size_t)((uintptr_t)user - (uintptr_t)record->user),
                    block_type_name(record->type), number_of(record), record->user, record->size);
}

void diagnose_pointer(const void *user, enum use use, const struct origin *origin)
{
    struct found block;
    const bool known = lookup(user, &block);
    if (known && record_is_in_use(&block.record))
        report_mixed_up(&block.record, use, origin);
    else if (known || lone_find_ended(user, &block.record))
        report_freed(&block.record, use, origin);
    else if (lookup_around(user, &block.record))
        report_interior(&block.record, user, origin);
    else
        incident_report(ERROR_IN("wild-pointer", NULL, origin),
                        "HEAP ERROR: wild pointer 0x%p.\n"
                        "It is in no heap block: it was never allocated, or was freed long ago.\n",
                        user);
    errno = EINVAL;
}
