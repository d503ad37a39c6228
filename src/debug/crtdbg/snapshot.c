/* Snapshots of the heap's counts. */
#include <config.h>

#include "debug/heap/settings.h"
#include "debug/heap/worker.h"
#include "debug/report/report.h"
#include "runtime/handler/handler.h"

void _CrtMemCheckpoint(_CrtMemState *state)
{
    if (!REQUIRE(L"_CrtMemCheckpoint", state, L"the state must not be NULL"))
        return;
    workers_count(state);
}

int _CrtMemDifference(_CrtMemState *difference, const _CrtMemState *before,
                      const _CrtMemState *after)
{
    if (!REQUIRE(L"_CrtMemDifference", difference && before && after, L"no state may be NULL"))
        return false;
    _CrtMemState result = {.lHighWaterCount = after->lHighWaterCount - before->lHighWaterCount,
                           .lTotalCount = after->lTotalCount - before->lTotalCount};
    bool significant = false;
    for (int type = 0; type < _MAX_BLOCKS; type++) {
        result.lCounts[type] = after->lCounts[type] - before->lCounts[type];
        result.lSizes[type] = after->lSizes[type] - before->lSizes[type];
        significant |= settings_type_counts(type) && (result.lCounts[type] || result.lSizes[type]);
    }
    *difference = result;
    return significant;
}

void _CrtMemDumpStatistics(const _CrtMemState *state)
{
    static const struct report warning = {.type = _CRT_WARN};
    if (!REQUIRE(L"_CrtMemDumpStatistics", state, L"the state must not be NULL"))
        return;
    for (int type = 0; type < _MAX_BLOCKS; type++)
        report_print(&warning, "%Id bytes in %Id %s Blocks.\n", state->lSizes[type],
                     state->lCounts[type], block_type_name(type));
    report_print(&warning, "Largest number used: %Id bytes.\n", state->lHighWaterCount);
    report_print(&warning, "Total allocations: %Id bytes.\n", state->lTotalCount);
}
