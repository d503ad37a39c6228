/* Demangles names, and cuts them down to what a reader needs. */
#include <config.h>

#include "debug/findings/names.h"

#include "cxx.h"
#include "debug/pools/scratch.h"
#include "runtime/format/format.h"
#include "symbols.h"

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static void append_piece(const char *piece, size_t length, void *sink)
{
    sink_append(sink, narrow_text(piece), length);
}

void name_in_full(const char *symbol, char full[FULL_NAME_SIZE])
{
    /* glibc's name for its own calls to a public function. */
    static const char internal[] = "__GI_";
    struct sink sink = sink_for_report(full, FULL_NAME_SIZE);
    if (!compat_demangle(symbol, append_piece, &sink)) {
        sink = sink_for_report(full, FULL_NAME_SIZE);
        scratch_begin();
        char *readable = compat_cxx_demangle(symbol);
        const size_t skipped = starts_with(symbol, internal) ? strlen(internal) : 0;
        sink_append_string(&sink, narrow_text(readable ? readable : symbol + skipped));
        free(readable);
        scratch_end(SCRATCH_RELEASE);
    }
    sink_finish(&sink);
}

/* The length of "operator<<" or the like at the start of the text, or 0. */
static size_t angular_operator(const char *text)
{
    static const char word[] = "operator";
    static const char *const signs[] = {"<=>", "<<=", ">>=", "->*", "<<", ">>",
                                        "<=",  ">=",  "->",  "<",   ">"};
    for (size_t i = 0; starts_with(text, word) && i < sizeof signs / sizeof *signs; i++)
        if (starts_with(text + strlen(word), signs[i]))
            return strlen(word) + strlen(signs[i]);
    return 0;
}

/* What follows the bracket that closes the one at the start. Between parentheses, an angle may be
   a comparison. */
static const char *after_brackets(const char *text)
{
    size_t angles = 0, parentheses = 0;
    do {
        const size_t word = angular_operator(text);
        if (*text == '(' || (*text == ')' && parentheses > 0))
            parentheses = *text == '(' ? parentheses + 1 : parentheses - 1;
        else if (parentheses == 0 && (*text == '<' || (*text == '>' && angles > 0)))
            angles = *text == '<' ? angles + 1 : angles - 1;
        text += word ? word : 1;
    } while (*text && angles + parentheses > 0);
    return text;
}

/* A template's name starts with its return type, which ends at a blank outside all brackets. */
static const char *after_return_type(const char *full)
{
    const char *start = full;
    for (const char *next = full; *next && !starts_with(next, "operator");) {
        const bool is_type = starts_with(next, "(anonymous") || (next > full && next[-1] == ' ');
        if (*next == '(' && !is_type)
            break;
        if (*next == ' ' && next[1] != '(')
            start = next + 1;
        next = *next == '<' || *next == '(' ? after_brackets(next) : next + 1;
    }
    return *start ? start : full;
}

static bool has_parameters(const char *text)
{
    return text[0] == '(' && text[1] != ')' && !starts_with(text, "(anonymous");
}

static void elide(struct sink *sink, const char *text, bool parameters_too)
{
    while (*text && !starts_with(text, " [clone ")) {
        const size_t word = angular_operator(text);
        if (starts_with(text, "__cxx11::") || starts_with(text, "[abi:")) {
            const char *end = strchr(text, *text == '[' ? ']' : ':');
            text = end ? end + (*end == ':' ? 2 : 1) : "";
        } else if (*text == '<' || (parameters_too && has_parameters(text))) {
            sink_print(sink, *text == '<' ? "<...>" : "(...)");
            text = after_brackets(text);
        } else {
            sink_append(sink, narrow_text(text), word ? word : 1);
            text += word ? word : 1;
        }
    }
}

void name_shorten(const char *full, char name[SHORT_NAME_SIZE])
{
    static const char ellipsis[] = "...";
    const size_t room = SHORT_NAME_SIZE - strlen(ellipsis);
    struct sink sink = sink_for_report(name, room);
    elide(&sink, after_return_type(full), false);
    if (sink_overflowed(&sink)) {
        sink = sink_for_report(name, room);
        elide(&sink, after_return_type(full), true);
    }
    size_t length = sink_finish(&sink);
    if (!sink_overflowed(&sink))
        return;
    /* No character is cut in two. */
    while (length > 0 && ((unsigned char)name[--length] & 0xC0) == 0x80)
        continue;
    memcpy(name + length, ellipsis, sizeof ellipsis);
}

bool name_is_standard(const char *symbol)
{
    static const char *const scopes[] = {"St", "Sa", "Sb", "Ss", "Si", "So", "Sd", "9__gnu_cxx"};
    if (starts_with(symbol, "__cxa_") || starts_with(symbol, "_Znw") || starts_with(symbol, "_Zna"))
        return true;
    if (!starts_with(symbol, "_Z"))
        return false;
    /* Past the marks of a local name, a nested name and a member's qualifiers. */
    const char *scope = symbol + 1 + strspn(symbol + 1, "ZNVKRO");
    for (size_t i = 0; i < sizeof scopes / sizeof *scopes; i++)
        if (starts_with(scope, scopes[i]))
            return true;
    return false;
}
