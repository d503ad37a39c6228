/* Lists blocks: leak reports, dumps since a snapshot, and the program's client blocks. */
#include <config.h>

#include "debug/crtdbg/dump.h"

#include "debug/findings/describe.h"
#include "debug/findings/summary.h"
#include "debug/heap/settings.h"
#include "debug/heap/walk.h"
#include "debug/locks/reentry.h"
#include "debug/report/report.h"
#include "runtime/format/format.h"
#include "runtime/handler/handler.h"

/* A dump of no more blocks than this is its own summary. */
enum { FEW_BLOCKS = 4 };

struct dump {
    unsigned uses; /* of the summary */
    size_t listed;
    struct outlet outlet;
    struct summary summary;
};

static _Atomic _CRT_DUMP_CLIENT dump_client;

_CRT_DUMP_CLIENT _CrtSetDumpClient(_CRT_DUMP_CLIENT client)
{
    return atomic_exchange(&dump_client, client);
}

_CRT_DUMP_CLIENT _CrtGetDumpClient(void)
{
    return dump_client;
}

struct listing {
    struct dump *dump;
    const struct sighting *sighting;
};

/* Runs only for a block whose lines came to the debugger channel, so the summary follows them. */
static void describe(int descriptor, const void *subject)
{
    const struct listing *listing = subject;
    const enum damage damage = listing->sighting->damage;
    struct dump *dump = listing->dump;
    struct loan loan;
    struct sink sink = loan_sink(&loan, LOAN_SIZE, NARROW);
    site_compose(&sink, "allocated by", record_site(&listing->sighting->record), DETAIL_DUMP);
    if (damage & DAMAGE_BEFORE)
        sink_print(&sink, "    damaged guard: the program wrote before the start of this block\n");
    if (damage & DAMAGE_AFTER)
        sink_print(&sink, "    damaged guard: the program wrote after the end of this block\n");
    sink_finish(&sink);
    outlet_write(&dump->outlet, descriptor, sink.buffer);
    loan_return(&loan);
    if (dump->listed > FEW_BLOCKS)
        dump->uses |= SUMMARY_PRINT;
}

static void print_heading(const struct record *record, const struct report *report)
{
    const struct site *site = record_site(record);
    const int type = _BLOCK_TYPE(record->type);
    char text[128];
    struct sink sink = sink_for_report(text, sizeof text);
    sink_print(&sink, "{%I64u} %s block at 0x%p, ", (unsigned long long)record->request,
               type == _NORMAL_BLOCK ? "normal"
               : type == _CRT_BLOCK  ? "crt"
                                     : "client",
               record->user);
    if (type != _NORMAL_BLOCK)
        sink_print(&sink, "subtype %x, ", _BLOCK_SUBTYPE(record->type));
    sink_print(&sink, "%Iu bytes long.\n", record->size);
    sink_finish(&sink);
    if (site->file)
        report_print(report, "%.3900s(%d) : %s", site->file, site->line, text);
    else
        report_print(report, "%s", text);
}

static void print_data(const struct sighting *sighting, const struct report *report)
{
    static const char digits[] = "0123456789ABCDEF";
    char characters[SIGHTING_BYTES + 1] = {0};
    char codes[3 * SIGHTING_BYTES + 1] = {0};
    for (size_t i = 0; i < SIGHTING_BYTES && i < sighting->record.size; i++) {
        const unsigned char byte = sighting->bytes[i];
        characters[i] = (char)(byte >= ' ' && byte <= '~' ? byte : ' ');
        codes[3 * i] = digits[byte / 16];
        codes[3 * i + 1] = digits[byte % 16];
        codes[3 * i + 2] = ' ';
    }
    report_print(report, " Data: <%s> %s\n", characters, codes);
}

struct client_call {
    _CRT_DUMP_CLIENT client;
    const struct record *record;
};

static void call_client(void *context)
{
    const struct client_call *call = context;
    call->client(call->record->user, call->record->size);
}

/* The call site follows the last line that is ours. In a dump that the dump client itself starts,
   client blocks are printed like any other. */
static void dump_block(struct dump *dump, const struct sighting *sighting)
{
    static COMPAT_THREAD_LOCAL struct reentry in_client;
    const struct record *record = &sighting->record;
    const struct listing listing = {dump, sighting};
    const struct report warning = {.type = _CRT_WARN, .outlet = &dump->outlet};
    const struct report with_site = {
        .type = _CRT_WARN, .describe = describe, .subject = &listing, .outlet = &dump->outlet};
    struct client_call call = {_BLOCK_TYPE(record->type) == _CLIENT_BLOCK ? dump_client : NULL,
                               record};
    print_heading(record, call.client ? &with_site : &warning);
    if (call.client)
        outlet_flush(&dump->outlet);
    if (!call.client || !reentry_call(&in_client, call_client, &call))
        print_data(sighting, call.client ? &warning : &with_site);
}

static bool is_dumped(const struct record *record)
{
    return settings_type_counts(_BLOCK_TYPE(record->type));
}

/* Returns whether the block is to be listed. */
static bool count_block(struct dump *dump, const struct sighting *sighting)
{
    const struct site *site = record_site(&sighting->record);
    const bool damaged = sighting->damage & (DAMAGE_BEFORE | DAMAGE_AFTER);
    summary_add(&dump->summary, site,
                &(struct tally){.count = 1, .bytes = sighting->record.size, .damaged = damaged});
    if (!(dump->uses & SUMMARY_SUPPRESS) || !summary_suppresses(&dump->summary, site))
        return true;
    dump->uses |= SUMMARY_PRINT;
    return false;
}

static void print_opening(struct dump *dump)
{
    struct report report = {.type = _CRT_WARN, .is_finding = true, .outlet = &dump->outlet};
    if (dump->uses & SUMMARY_FINDING)
        report_print(&report, "Detected memory leaks!\n");
    report.is_finding = false;
    report_print(&report, "Dumping objects ->\n");
}

/* Lists the blocks since the request, and returns whether there were any. The walk starts before
   the first report, so that it leaves out what a report hook allocates. A dump of leaks says
   nothing until it has one. */
static bool dump_since(uint64_t request, unsigned uses)
{
    const bool of_leaks = uses & SUMMARY_FINDING;
    WALK(walk);
    if (!walk_start(&walk, is_dumped, request) && of_leaks)
        return false;
    const int saved_errno = errno;
    struct dump dump = {.uses = uses};
    outlet_open(&dump.outlet, OUTLET_GATHERING);
    summary_start(&dump.summary, SUMMARY_ALLOCATED);
    if (!of_leaks)
        print_opening(&dump);
    for (struct sighting sighting; walk_next(&walk, &sighting);) {
        if (!count_block(&dump, &sighting))
            continue;
        if (dump.listed++ == 0 && of_leaks)
            print_opening(&dump);
        dump_block(&dump, &sighting);
    }
    if (dump.listed > 0 || !of_leaks)
        report_print(&(struct report){.type = _CRT_WARN, .outlet = &dump.outlet},
                     "Object dump complete.\n");
    outlet_close(&dump.outlet);
    summary_finish(&dump.summary, dump.uses);
    errno = saved_errno;
    return dump.listed > 0;
}

void _CrtMemDumpAllObjectsSince(const _CrtMemState *state)
{
    dump_since(state ? state->msvccompat_position : 0, 0);
}

int _CrtDumpMemoryLeaks(void)
{
    return dump_since(0, SUMMARY_FINDING);
}

void dump_leaks_at_exit(void)
{
    dump_since(0, SUMMARY_FINDING | SUMMARY_SUPPRESS);
}

static bool is_client(const struct record *record)
{
    return _BLOCK_TYPE(record->type) == _CLIENT_BLOCK;
}

void _CrtDoForAllClientObjects(_CrtDoForAllClientObjectsCallback visit, void *context)
{
    if (!REQUIRE(L"_CrtDoForAllClientObjects", visit, L"the function must not be NULL") ||
        !(settings_flags() & _CRTDBG_ALLOC_MEM_DF))
        return;
    WALK(walk);
    struct sighting sighting;
    for (walk_start(&walk, is_client, 0); walk_next(&walk, &sighting);)
        visit(sighting.record.user, context);
}
