/* The reports of heap errors, in Windows' words where Windows has them. */
#include <config.h>

#include "debug/heap/diagnose.h"

#include "debug/findings/describe.h"
#include "debug/report/report.h"
#include "runtime/format/format.h"

static void describe(int descriptor, const void *subject)
{
    const struct freed *block = subject;
    const struct site *site = record_site(&block->record);
    site_describe(descriptor, site);
    struct place *place = block->freed_by ? place_at((uintptr_t)block->freed_by) : NULL;
    if (place)
        place_describe(descriptor, "freed by", place);
}

/* Sends the message, and then where the block came from. */
static void report_block(const struct freed *block, int type, const char *format, ...)
{
    char message[256];
    struct sink sink = sink_for_report(message, sizeof message);
    va_list arguments;
    va_start(arguments, format);
    format_translate(&sink, narrow_text(format), arguments);
    va_end(arguments);
    sink_finish(&sink);

    const struct site *site = record_site(&block->record);
    report_print(
        &(struct report){.type = type, .is_finding = true, .describe = describe, .subject = block},
        site->file ? "%s\nMemory allocated at %s(%d).\n" : "%s", message, site->file, site->line);
}

void diagnose_damage(const struct freed *block, enum damage damage, int report_type)
{
    static const char guard[] =
        "HEAP CORRUPTION DETECTED: %s %s block (#%I64u) at 0x%p.\n"
        "CRT detected that the application wrote to memory %s of heap buffer.\n";
    const struct record *record = &block->record;
    const char *type = block_type_name(record->type);
    const unsigned long long request = record->request;
    if (damage & DAMAGE_BEFORE)
        report_block(block, report_type, guard, "before", type, request, record->user,
                     "before start");
    if (damage & DAMAGE_AFTER)
        report_block(block, report_type, guard, "after", type, request, record->user, "after end");
    if (damage & DAMAGE_FREED)
        report_block(block, report_type,
                     "HEAP CORRUPTION DETECTED: on top of Free block at 0x%p.\n"
                     "CRT detected that the application wrote to a heap buffer that was freed.\n",
                     record->user);
}

void diagnose_location(const struct record *record)
{
    report_block(&(struct freed){.record = *record}, _CRT_WARN,
                 "%s located at 0x%p is %Iu bytes long.\n",
                 record->type == _FREE_BLOCK ? "DAMAGED" : block_type_name(record->type),
                 record->user, record->size);
}

void diagnose_type(const struct record *record, int claimed_type)
{
    report_block(&(struct freed){.record = *record}, _CRT_ASSERT,
                 "Assertion failed: %s block (#%I64u) at 0x%p was freed as a %s block.\n",
                 block_type_name(record->type), (unsigned long long)record->request, record->user,
                 block_type_name(claimed_type));
}

/* Windows' text has no origin, so it goes in the details, even if it is only a file and line. */
static void describe_mixed_up(int descriptor, const void *subject)
{
    const struct site *site = record_site(subject);
    if (site->file && site->depth == 1)
        place_describe(descriptor, "allocated by", site->places[0]);
    else
        site_describe(descriptor, site);
}

static void report_mixed_up(const struct record *record)
{
    report_print(&(struct report){.type = _CRT_ERROR,
                                  .is_finding = true,
                                  .describe = describe_mixed_up,
                                  .subject = record},
                 record_is_aligned(record)
                     ? "The Block at 0x%p was allocated by aligned routines, use _aligned_free()"
                     : "The block at 0x%p was not allocated by _aligned routines, use free()",
                 record->user);
}

static void report_freed(const struct freed *block, bool freeing)
{
    report_block(block, _CRT_ERROR,
                 "HEAP ERROR: %s of block (#%I64u) at 0x%p, %Iu bytes long.\n"
                 "The block has been freed already.\n",
                 freeing ? "double free" : "use after free",
                 (unsigned long long)block->record.request, block->record.user, block->record.size);
}

static void report_interior(const struct freed *block, const void *user)
{
    const struct record *record = &block->record;
    report_block(block, _CRT_ERROR,
                 "HEAP ERROR: interior pointer 0x%p.\n"
                 "It is at offset %Id of %s block (#%I64u) at 0x%p, %Iu bytes long.\n",
                 user, (size_t)((uintptr_t)user - (uintptr_t)record->user),
                 block_type_name(record->type), (unsigned long long)record->request, record->user,
                 record->size);
}

void diagnose_pointer(const void *user, bool freeing)
{
    struct freed block = {0};
    const bool indexed = index_find(user, &block.record);
    if (indexed && block.record.type != _FREE_BLOCK)
        report_mixed_up(&block.record);
    else if (indexed || quarantine_find(user, &block))
        report_freed(&block, freeing);
    else if (index_find_around(user, &block.record))
        report_interior(&(struct freed){.record = block.record}, user);
    else
        report_print(&(struct report){.type = _CRT_ERROR, .is_finding = true},
                     "HEAP ERROR: wild pointer 0x%p.\n"
                     "It is in no heap block: it was never allocated, or was freed long ago.\n",
                     user);
    errno = EINVAL;
}
