/* The debug library's debugger channel, which OutputDebugString shares with the reports. */
#include <config.h>

#include "full/system/channel.h"

#include "debug/report/report.h"

void channel_write(const char *text)
{
    destinations_debugger(text);
}
