/* The syntax of a mode: an access letter, flags, and perhaps ", ccs=NAME". */
#include <config.h>

#include "runtime/files/mode.h"

#include "runtime/format/format.h"

static const char *const encodings[] = {[CCS_NONE] = "",
                                        [CCS_UTF8] = ",ccs=UTF-8",
                                        [CCS_UTF16LE] = ",ccs=UTF-16LE",
                                        [CCS_UNICODE] = ",ccs=UNICODE"};

static bool parse_encoding(const char *text, struct mode *mode)
{
    for (mode->encoding = CCS_NONE; mode->encoding <= CCS_UNICODE; mode->encoding++)
        if (_stricmp(text, encodings[mode->encoding]) == 0)
            return true;
    return false;
}

bool mode_parse(struct text given, struct mode *mode)
{
    char text[64];
    struct sink sink = sink_over(text, sizeof text, NARROW);
    for (; given.units && text_unit(given, 0) != 0; given = text_skip(given, 1))
        if (text_unit(given, 0) != ' ')
            sink_append(&sink, given, 1);
    sink_finish(&sink);
    if (sink.error || sink_overflowed(&sink) || !text[0] || !strchr("rwa", text[0]))
        return false;

    /* Text mode, committing and the caching hints have no meaning here. */
    const size_t length = 1 + strspn(text + 1, "+xNDbtcnSRT");
    *mode = (struct mode){.access = text[0],
                          .update = memchr(text, '+', length) != NULL,
                          .exclusive = memchr(text, 'x', length) != NULL,
                          .no_inherit = memchr(text, 'N', length) != NULL,
                          .temporary = memchr(text, 'D', length) != NULL};
    return (!mode->exclusive || mode->access == 'w') && parse_encoding(text + length, mode);
}

const char *mode_spell(const struct mode *mode, enum ccs converter, char text[MODE_SIZE])
{
    struct sink sink = sink_over(text, MODE_SIZE, NARROW);
    sink_print(&sink, "%c%s%s%s%s", mode->access, mode->update ? "+" : "",
               mode->exclusive ? "x" : "", mode->no_inherit ? "e" : "", encodings[converter]);
    sink_finish(&sink);
    return text;
}
