/* The lines that follow the message of a heap error. */
#include <config.h>

#include "debug/heap/incident.h"

#include "debug/findings/describe.h"
#include "debug/findings/sarif.h"
#include "debug/heap/guard.h"
#include "debug/heap/lookup.h"
#include "debug/locks/lock.h"
#include "debug/report/report.h"
#include "debug/stacks/capture.h"
#include "runtime/format/format.h"

/* Gathered before any hook runs, since a hook may free the block. */
struct evidence {
    const struct incident *incident;
    const struct site *guilty, *allocation, *release, *intruder;
    bool has_offset;
    ptrdiff_t offset;
};

/* Another thread may have freed the block since it was seen, and its memory may be gone. */
static void inspect_damage(struct evidence *evidence)
{
    const struct record *block = evidence->incident->block;
    const enum damage damage = evidence->incident->damage;
    struct found now;
    if (!lookup(block->user, &now))
        return;
    struct record intruder;
    lock_take(LOCK_SPANS);
    evidence->has_offset = entry_tag(now.slot.entry) >> REQUEST_AT == block->request;
    if (evidence->has_offset) {
        evidence->offset = guard_first_damaged(block, damage);
        if (guard_find_intruder(block, &intruder))
            evidence->intruder = record_site(&intruder);
    }
    lock_drop(LOCK_SPANS);
}

static struct evidence gather(const struct incident *incident)
{
    struct evidence evidence = {.incident = incident};
    const struct record *block = incident->block;
    int type;
    if (incident->origin)
        evidence.guilty = site_capture(incident->origin, FAMILY_MALLOC, &type);
    if (block)
        evidence.allocation = record_site(block);
    if (block && block->freed_site < REPORTED_LOST)
        evidence.release = site_numbered(block->freed_site);
    if (block && incident->damage != DAMAGE_NONE)
        inspect_damage(&evidence);
    return evidence;
}

static void describe(int descriptor, const void *subject)
{
    const struct evidence *evidence = subject;
    if (evidence->has_offset) {
        char line[128];
        struct sink sink = sink_for_report(line, sizeof line);
        sink_print(&sink,
                   "    the block is %Iu bytes long; the first damaged byte is at offset %Id\n",
                   evidence->incident->block->size, evidence->offset);
        compat_write(descriptor, line, sink_finish(&sink));
    }
    site_describe_as(descriptor, "detected in", evidence->guilty, DETAIL_ERROR);
    site_describe_as(descriptor, "allocated by", evidence->allocation, DETAIL_ERROR);
    site_describe_as(descriptor, "freed by", evidence->release, DETAIL_ERROR);
    site_describe_as(descriptor, "probably overrun from a block made by", evidence->intruder,
                     DETAIL_ERROR);
}

static void describe_briefly(int descriptor, const void *subject)
{
    const struct evidence *evidence = subject;
    site_describe_as(descriptor, "allocated by", evidence->allocation, DETAIL_DUMP);
}

void incident_report(const struct incident *incident, const char *format, ...)
{
    char message[256];
    struct sink sink = sink_for_report(message, sizeof message);
    va_list arguments;
    va_start(arguments, format);
    format_translate(&sink, narrow_text(format), arguments);
    va_end(arguments);
    sink_finish(&sink);

    const int saved_errno = errno;
    const struct evidence evidence = gather(incident);
    if (incident->rule)
        sarif_add_error(incident->rule, message, evidence.guilty, evidence.allocation,
                        evidence.release);
    errno = saved_errno;
    const struct site *site = incident->bare ? NULL : evidence.allocation;
    const struct report report = {.type = incident->type,
                                  .is_finding = true,
                                  .describe = incident->rule ? describe : describe_briefly,
                                  .subject = &evidence};
    if (site && site->file)
        report_print(&report, "%s\nMemory allocated at %s(%d).\n", message, site->file, site->line);
    else
        report_print(&report, "%s", message);
}
