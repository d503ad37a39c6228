/* The release library's debugger channel, which is always the standard error. */
#include <config.h>

#include "full/system/channel.h"

#include "compat.h"

#include <string.h>
#include <unistd.h>

void channel_write(const char *text)
{
    compat_flush(stderr);
    compat_write(STDERR_FILENO, text, strlen(text));
}
