/* Findings as the results of SARIF 2.1.0. */
#include <config.h>

#include "debug/findings/sarif.h"

#include "debug/findings/frames.h"
#include "debug/findings/sarif_file.h"
#include "debug/locks/lock.h"
#include "debug/pools/intern.h"
#include "runtime/format/format.h"
#include "runtime/options/options.h"

#include <unistd.h>

/* With every string cut to the first, and frames left out past the second, a result fits. */
enum { MAX_STRING = 4096, ENOUGH_BYTES = 64 * 1024, RESULT_SIZE = 256 * 1024 };

enum { SITE_COUNT = 3 };
static const char *const labels[SITE_COUNT] = {"Detected in", "Allocated by", "Freed by"};

/* Bytes that are not UTF-8 become U+FFFD. */
static void print_string(struct sink *sink, const char *text)
{
    const size_t length = strnlen(text, MAX_STRING);
    sink_print(sink, "\"");
    for (size_t index = 0; index < length;) {
        const size_t start = index;
        const int32_t character = text_decode(narrow_text(text), length, &index);
        if (character < ' ')
            sink_print(sink, "\\u%04X", character < 0 ? 0xFFFD : (int)character);
        else if (character == '"' || character == '\\')
            sink_print(sink, "\\%c", (int)character);
        else
            sink_append(sink, narrow_text(text + start), index - start);
    }
    sink_print(sink, "\"");
}

static bool needs_no_escape(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || strchr("/-._~", byte);
}

static void print_uri(struct sink *sink, const char *path)
{
    sink_print(sink, path[0] == '/' ? "\"file://" : "\"");
    for (size_t i = 0; path[i] && i < MAX_STRING; i++)
        sink_print(sink, needs_no_escape(path[i]) ? "%c" : "%%%02X", (unsigned char)path[i]);
    sink_print(sink, "\"");
}

/* The file and line that were passed stand in for missing debug information, and then the module
   does. */
static void print_location(struct sink *sink, const struct frame *frame, const struct site *passed)
{
    const char *file = frame->code == CODE_LIBRARY ? NULL : frame->file;
    int line = frame->line;
    if (!file && passed) {
        file = passed->file;
        line = passed->line;
    }
    sink_print(sink, "{\"physicalLocation\":{\"artifactLocation\":{\"uri\":");
    print_uri(sink, file ? file : frame_module(frame));
    sink_print(sink, "}");
    if (file && line > 0)
        sink_print(sink, ",\"region\":{\"startLine\":%d}", line);
    else
        sink_print(sink, ",\"address\":{\"relativeAddress\":%Iu}", frame_offset(frame));
    sink_print(sink, "}");
    if (frame->name) {
        sink_print(sink, ",\"logicalLocations\":[{\"kind\":\"function\",\"fullyQualifiedName\":");
        print_string(sink, frame->name);
        sink_print(sink, "}]");
    }
    sink_print(sink, "}");
}

/* Returns whether it printed anything. */
static bool print_main_location(struct sink *sink, const struct site *site, bool only_users)
{
    const struct frames *frames = frames_open(site);
    const bool wanted = !only_users || frames_is_users(frames, frames->user);
    if (wanted) {
        sink_print(sink, ",\n \"locations\":[");
        print_location(sink, &frames->at[frames->user], site);
        sink_print(sink, "]");
    }
    frames_close();
    return wanted;
}

/* The check at exit has none of the user's code in its stack, and then the next site serves. */
static void print_locations(struct sink *sink, const struct site *const sites[SITE_COUNT])
{
    for (size_t pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < SITE_COUNT; i++)
            if (sites[i] && print_main_location(sink, sites[i], pass == 0))
                return;
}

/* Each run of frames is given by its outermost. */
static void print_stack(struct sink *sink, const char *label, const struct site *site)
{
    const struct frames *frames = frames_open(site);
    sink_print(sink, "{\"message\":{\"text\":\"%s\"},\"frames\":[", label);
    for (size_t start = 0, end; start < frames->length && sink->length < ENOUGH_BYTES;
         start = end) {
        end = frames_run_end(frames, start);
        sink_print(sink, "%s\n  {\"location\":", start > 0 ? "," : "");
        print_location(sink, &frames->at[end - 1], start == frames->user ? site : NULL);
        sink_print(sink, "}");
    }
    sink_print(sink, "]}");
    frames_close();
}

static void print_result(struct sink *sink, const char *rule, const char *message,
                         const struct site *const sites[SITE_COUNT])
{
    sink_print(sink, "{\"ruleId\":");
    print_string(sink, rule);
    sink_print(sink, ",\"level\":\"error\",\"message\":{\"text\":");
    print_string(sink, message);
    sink_print(sink, "}");
    print_locations(sink, sites);
    sink_print(sink, ",\n \"stacks\":[");
    for (size_t i = 0, printed = 0; i < SITE_COUNT; i++) {
        if (sites[i]) {
            sink_print(sink, printed++ > 0 ? "," : "");
            print_stack(sink, labels[i], sites[i]);
        }
    }
    sink_print(sink, "]}");
    sink_finish(sink);
}

struct written {
    struct interned interned;
    uint64_t key;
};

static bool has_key(const void *member, const void *key)
{
    return ((const struct written *)member)->key == *(const uint64_t *)key;
}

/* A forked child may have a file of its own, so what its parent wrote does not count. */
static bool is_new(const char *rule, const struct site *const sites[SITE_COUNT])
{
    static struct intern_set results;
    uint64_t key = (uint64_t)getpid();
    for (; *rule; rule++)
        key = hash_spread(key) + (unsigned char)*rule;
    for (size_t i = 0; i < SITE_COUNT; i++)
        key = hash_spread(key) + (sites[i] ? frames_fingerprint(sites[i]) : 0);
    const size_t hash = hash_mix(0, key);
    if (intern_find(&results, hash, has_key, &key))
        return false;
    lock_take(LOCK_SITES);
    struct written *written = intern_allocate(sizeof *written);
    if (written) {
        *written = (struct written){{hash}, key};
        intern_add(&results, &written->interned);
    }
    lock_drop(LOCK_SITES);
    return true;
}

void sarif_add_error(const char *rule, const char *message, const struct site *guilty,
                     const struct site *allocation, const struct site *release)
{
    static char result[RESULT_SIZE];
    const struct site *const sites[SITE_COUNT] = {guilty, allocation, release};
    if (!options_get()->sarif[0])
        return;
    const int saved_errno = errno;
    lock_take(LOCK_SARIF);
    if (is_new(rule, sites)) {
        struct sink sink = sink_for_report(result, sizeof result);
        print_result(&sink, rule, message, sites);
        sarif_file_add(result);
    }
    lock_drop(LOCK_SARIF);
    errno = saved_errno;
}

void sarif_finish(void)
{
    if (!options_get()->sarif[0])
        return;
    lock_take(LOCK_SARIF);
    sarif_file_add(NULL);
    lock_drop(LOCK_SARIF);
}

/* However this run ends, the results of the last one must not pass for its own. */
__attribute__((constructor)) static void start_afresh(void)
{
    if (!options_get()->sarif[0])
        return;
    lock_take(LOCK_SARIF);
    sarif_file_reset();
    lock_drop(LOCK_SARIF);
}
