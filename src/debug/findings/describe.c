/* Lays a stack out as lines:

       allocated by open_store at /src/store.c:12
         via sqlite3_open and 6 more frames in libsqlite3.so.0
       called from main at /src/main.c:30 */
#include <config.h>

#include "debug/findings/describe.h"

#include "debug/findings/frames.h"
#include "debug/report/loan.h"
#include "runtime/format/format.h"
#include "runtime/options/options.h"

/* These keep one stack, with its heading and its last line, within a screen. */
enum { MAX_INNER_LINES = 3, MAX_CALLER_LINES = 16, ENOUGH_BYTES = 1800 };

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Without a file and line, gives what addr2line needs to find them. */
static void print_frame(struct sink *sink, const char *label, const struct frame *frame)
{
    sink_print(sink, "    %s ", label);
    if (frame->name)
        sink_print(sink, "%.200s at ", frame->name);
    if (frame->file && frame->code != CODE_LIBRARY)
        sink_print(sink, "%s:%d\n", frame->file, frame->line);
    else
        sink_print(sink, "%s+0x%Ix\n", frame_module(frame), frame_offset(frame));
}

/* A run goes by its outermost function that has a name, which is usually the library's entry. */
static void print_library_run(struct sink *sink, const char *label, const struct frames *frames,
                              size_t start, size_t end)
{
    size_t named = end - 1;
    while (named > start && !frames->at[named].name)
        named--;
    const struct frame *frame = &frames->at[named];
    const size_t others = end - start - (frame->name ? 1 : 0);
    sink_print(sink, "    %s %.200s", label, frame->name ? frame->name : "");
    if (others > 0)
        sink_print(sink, frame->name ? " and %Iu more frame%s" : "%Iu frame%s", others,
                   others == 1 ? "" : "s");
    const char *module = base_name(frame_module(frame));
    if (frame->code == CODE_STANDARD && frame->place->module->role == ROLE_PROGRAM)
        module = "library code";
    sink_print(sink, " in %s\n", module[0] ? module : "no module");
}

static void print_repeats(struct sink *sink, size_t count)
{
    if (count > 0)
        sink_print(sink, "      and from there %Iu more time%s\n", count, count == 1 ? "" : "s");
}

/* What lies between the user's call and the allocator, from the outside in. */
static void print_inner_runs(struct sink *sink, const struct frames *frames)
{
    size_t end = frames->user;
    for (size_t lines = 0; end > 0 && lines < MAX_INNER_LINES; lines++) {
        size_t start = 0;
        while (frames_run_end(frames, start) < end)
            start = frames_run_end(frames, start);
        print_library_run(sink, "  via", frames, start, end);
        end = start;
    }
}

/* Returns the number of lines. */
static size_t print_run(struct sink *sink, const struct frames *frames, size_t start, size_t end)
{
    if (!frames_is_users(frames, start)) {
        print_library_run(sink, "called from", frames, start, end);
        return 1;
    }
    print_frame(sink, "called from", &frames->at[start]);
    print_repeats(sink, end - start - 1);
    return end - start > 1 ? 2 : 1;
}

/* What starts a thread or runs the constructors tells the user nothing. */
static size_t useful_length(const struct frames *frames)
{
    size_t length = frames->length;
    while (length > 0 && !frames_is_users(frames, length - 1))
        length--;
    return length > 0 ? length : frames->length;
}

static void print_callers(struct sink *sink, const struct frames *frames, size_t start,
                          uint64_t byte_limit)
{
    const size_t length = useful_length(frames);
    for (size_t lines = 0; start < length;) {
        if ((lines >= MAX_CALLER_LINES || sink->length > byte_limit) && start + 2 < length) {
            sink_print(sink, "    ... %Iu more frames\n", length - 1 - start);
            start = length - 1;
        }
        const size_t end = frames_run_end(frames, start);
        lines += print_run(sink, frames, start, end);
        start = end;
    }
}

static void print_folded(struct sink *sink, const char *label, const struct frames *frames,
                         const struct site *passed)
{
    const uint64_t byte_limit = sink->length + ENOUGH_BYTES;
    const struct frame *user = &frames->at[frames->user];
    size_t next = frames->user + 1;
    print_frame(sink, label, user);
    if (frames_is_users(frames, frames->user)) {
        next = frames_run_end(frames, frames->user);
        print_repeats(sink, next - frames->user - 1);
    }
    if (passed && passed->file && (!user->file || user->line != passed->line))
        sink_print(sink, "      for %.500s:%d\n", passed->file, passed->line);
    print_inner_runs(sink, frames);
    print_callers(sink, frames, next, byte_limit);
}

/* A place counts once, however many calls were inlined there. */
static void print_places(struct sink *sink, const char *label, const struct frames *frames,
                         size_t places)
{
    print_frame(sink, label, &frames->at[frames->user]);
    for (size_t i = frames->user + 1; i < frames->length; i++) {
        if (!frames->at[i - 1].is_inlined && --places == 0)
            break;
        print_frame(sink, "called from", &frames->at[i]);
    }
}

/* As when the library itself checks the heap, and no caller could be found. */
static bool is_all_ours(const struct site *site)
{
    for (size_t i = 0; i < site->depth; i++)
        if (site->places[i]->module->role != ROLE_OURS)
            return false;
    return true;
}

void site_compose(struct sink *sink, const char *label, const struct site *site, enum detail detail)
{
    const size_t places = options_get()->stack_depth;
    if (!site || is_all_ours(site) || (detail == DETAIL_DUMP && site->file && places == 1))
        return;
    const struct frames *frames = frames_open(site);
    if (detail == DETAIL_DUMP)
        print_places(sink, label, frames, places);
    else
        print_folded(sink, label, frames, detail == DETAIL_SUMMARY ? site : NULL);
    frames_close();
    if (sink_overflowed(sink))
        text_store(sink->buffer, sink->width, sink->capacity - 1, '\n');
}

void site_describe_as(int descriptor, const char *label, const struct site *site,
                      enum detail detail)
{
    struct loan loan;
    struct sink sink = loan_sink(&loan, LOAN_SIZE, NARROW);
    site_compose(&sink, label, site, detail);
    compat_write(descriptor, sink.buffer, sink_finish(&sink));
    loan_return(&loan);
}
