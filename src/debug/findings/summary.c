/* The text of a summary: totals, and then a paragraph for each group. */
#include <config.h>

#include "debug/findings/summary.h"

#include "debug/findings/describe.h"
#include "debug/findings/frames.h"
#include "debug/findings/sarif.h"
#include "debug/findings/suppressions.h"
#include "debug/report/report.h"
#include "runtime/format/format.h"
#include "runtime/options/options.h"

static const struct {
    const char *rule, *state;
} kinds[] = {
    [SUMMARY_ALLOCATED] = {"still-allocated", "still allocated"},
    [SUMMARY_LOST] = {"lost", "lost"},
};

struct totals {
    struct tally shown, suppressed;
    size_t groups;
};

void summary_start(struct summary *summary, enum summary_kind kind)
{
    *summary = (struct summary){.kind = kind};
    groups_start(&summary->groups);
}

void summary_add(struct summary *summary, const struct site *site, const struct tally *tally)
{
    struct group *group = site ? groups_entry(&summary->groups, site) : NULL;
    tally_add(group ? &group->tally : &summary->ungrouped, tally);
}

static bool is_suppressed(struct group *group)
{
    if (group->verdict == VERDICT_UNKNOWN)
        group->verdict = suppressions_cover(group->site) ? VERDICT_SUPPRESSED : VERDICT_SHOWN;
    return group->verdict == VERDICT_SUPPRESSED;
}

bool summary_suppresses(struct summary *summary, const struct site *site)
{
    struct group *group = site ? groups_entry(&summary->groups, site) : NULL;
    return group && is_suppressed(group);
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void print_amount(struct sink *sink, size_t bytes, size_t count)
{
    sink_print(sink, "%Iu byte%s in %Iu block%s", bytes, plural(bytes), count, plural(count));
}

static void print_whole(struct sink *sink, const struct tally *tally)
{
    print_amount(sink, tally->bytes + tally->held_bytes, tally->count + tally->held_count);
}

static void print_tally(struct sink *sink, const struct tally *tally)
{
    print_amount(sink, tally->bytes, tally->count);
    if (tally->held_count > 0) {
        sink_print(sink, ", holding ");
        print_amount(sink, tally->held_bytes, tally->held_count);
    }
    if (tally->damaged > 0)
        sink_print(sink, "; %Iu with a damaged guard", tally->damaged);
}

static void print_totals(struct sink *sink, enum summary_kind kind, const struct totals *totals)
{
    if (totals->shown.count > 0) {
        sink_print(sink, "msvccompat: ");
        print_whole(sink, &totals->shown);
        sink_print(sink, " %s, from %Iu stack%s\n", kinds[kind].state, totals->groups,
                   plural(totals->groups));
    }
    if (totals->suppressed.count > 0) {
        sink_print(sink, "msvccompat: ");
        print_whole(sink, &totals->suppressed);
        sink_print(sink, " suppressed\n");
    }
}

/* Writes what the sink holds, and empties it. */
static void send_paragraph(struct outlet *outlet, struct sink *sink)
{
    sink_finish(sink);
    outlet_write(outlet, outlet_debugger(outlet), sink->buffer);
    sink->length = 0;
}

static void print_summary(const struct summary *summary, const struct totals *totals)
{
    struct outlet outlet;
    struct loan loan;
    outlet_open(&outlet, OUTLET_GATHERING);
    struct sink sink = loan_sink(&loan, LOAN_SIZE, NARROW);
    print_totals(&sink, summary->kind, totals);
    for (size_t i = 0; i < totals->groups; i++) {
        const struct group *group = &summary->groups.entries[i];
        sink_print(&sink, "\n");
        print_tally(&sink, &group->tally);
        sink_print(&sink, "\n");
        site_compose(&sink, "allocated by", group->site, DETAIL_SUMMARY);
        send_paragraph(&outlet, &sink);
    }
    if (summary->ungrouped.count > 0) {
        sink_print(&sink, "\n");
        print_tally(&sink, &summary->ungrouped);
        sink_print(&sink, "\n    with no stack: there was no memory to sort them\n");
    }
    send_paragraph(&outlet, &sink);
    loan_return(&loan);
    outlet_close(&outlet);
}

static void export_group(enum summary_kind kind, const struct site *site, const struct tally *tally)
{
    char message[256];
    struct sink sink = sink_for_report(message, sizeof message);
    sink_print(&sink, "Memory %s: ", kinds[kind].state);
    print_tally(&sink, tally);
    sink_print(&sink, ".");
    sink_finish(&sink);
    sarif_add_error(kinds[kind].rule, message, NULL, site, NULL);
}

static void export_summary(const struct summary *summary, size_t count)
{
    const struct group *groups = summary->groups.entries;
    for (size_t i = 0; i < count; i++)
        export_group(summary->kind, groups[i].site, &groups[i].tally);
    if (summary->ungrouped.count > 0)
        export_group(summary->kind, NULL, &summary->ungrouped);
}

/* Reading the debug information takes time, so it is left alone when no stack will be seen. */
static struct totals add_up(struct summary *summary, unsigned uses)
{
    const bool seen =
        (uses & SUMMARY_PRINT) || ((uses & SUMMARY_FINDING) && options_get()->sarif[0]);
    struct totals totals = {.shown = summary->ungrouped};
    for (size_t i = 0; i < summary->groups.capacity; i++) {
        struct group *group = &summary->groups.entries[i];
        if (!group->site)
            continue;
        if ((uses & SUMMARY_SUPPRESS) && is_suppressed(group)) {
            tally_add(&totals.suppressed, &group->tally);
        } else {
            tally_add(&totals.shown, &group->tally);
            group->verdict = VERDICT_SHOWN;
            group->fingerprint = seen ? frames_fingerprint(group->site) : i;
        }
    }
    totals.groups = groups_rank(&summary->groups);
    return totals;
}

size_t summary_finish(struct summary *summary, unsigned uses)
{
    const int saved_errno = errno;
    const struct totals totals = add_up(summary, uses);
    if ((uses & SUMMARY_FINDING) && totals.shown.count > 0) {
        report_note_finding();
        export_summary(summary, totals.groups);
    }
    if ((uses & SUMMARY_PRINT) && totals.shown.count + totals.suppressed.count > 0)
        print_summary(summary, &totals);
    groups_release(&summary->groups);
    errno = saved_errno;
    return totals.groups + (summary->ungrouped.count > 0);
}
