/* Lists blocks: leak reports, dumps since a snapshot, and the program's client blocks. */
#include <config.h>

#include "debug/crtdbg/dump.h"

#include "debug/findings/describe.h"
#include "debug/heap/settings.h"
#include "debug/heap/walk.h"
#include "debug/locks/reentry.h"
#include "debug/report/report.h"
#include "runtime/format/format.h"
#include "runtime/handler/handler.h"

static const struct report warning = {.type = _CRT_WARN};
static _Atomic _CRT_DUMP_CLIENT dump_client;

_CRT_DUMP_CLIENT _CrtSetDumpClient(_CRT_DUMP_CLIENT client)
{
    return atomic_exchange(&dump_client, client);
}

_CRT_DUMP_CLIENT _CrtGetDumpClient(void)
{
    return dump_client;
}

static void describe(int descriptor, const void *site)
{
    site_describe(descriptor, site);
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
static void dump_block(const struct sighting *sighting)
{
    static COMPAT_THREAD_LOCAL struct reentry in_client;
    const struct record *record = &sighting->record;
    const struct report with_site = {
        .type = _CRT_WARN, .describe = describe, .subject = record_site(record)};
    struct client_call call = {_BLOCK_TYPE(record->type) == _CLIENT_BLOCK ? dump_client : NULL,
                               record};
    print_heading(record, call.client ? &with_site : &warning);
    if (!call.client || !reentry_call(&in_client, call_client, &call))
        print_data(sighting, call.client ? &warning : &with_site);
}

static bool is_dumped(const struct record *record)
{
    return settings_type_counts(_BLOCK_TYPE(record->type));
}

static void dump(struct walk *walk)
{
    struct sighting sighting;
    report_print(&warning, "Dumping objects ->\n");
    while (walk_next(walk, &sighting))
        dump_block(&sighting);
    report_print(&warning, "Object dump complete.\n");
}

/* Each walk starts before the first report, so that it leaves out what a report hook allocates. */

void _CrtMemDumpAllObjectsSince(const _CrtMemState *state)
{
    struct walk walk;
    walk_start(&walk, is_dumped, state ? state->msvccompat_position : 0);
    dump(&walk);
}

int _CrtDumpMemoryLeaks(void)
{
    struct walk walk;
    if (!walk_start(&walk, is_dumped, 0))
        return false;
    report_print(&(struct report){.type = _CRT_WARN, .is_finding = true},
                 "Detected memory leaks!\n");
    dump(&walk);
    return true;
}

void dump_leaks_at_exit(void)
{
    _CrtDumpMemoryLeaks();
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
    struct walk walk;
    struct sighting sighting;
    for (walk_start(&walk, is_client, 0); walk_next(&walk, &sighting);)
        visit(sighting.record.user, context);
}
