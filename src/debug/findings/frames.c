/* Finds the user's code in a stack, where the stack should end, and what can be folded. */
#include <config.h>

#include "debug/findings/frames.h"

#include "debug/locks/lock.h"
#include "runtime/hash.h"

#include <string.h>

static bool is_main(const struct frame *frame)
{
    return frame->name && strcmp(frame->name, "main") == 0;
}

static void gather(struct frames *frames, const struct site *site)
{
    frames->length = 0;
    for (size_t depth = 0; depth < site->depth; depth++) {
        size_t count;
        const struct frame *found = lookup_frames(site->places[depth], &count);
        for (size_t i = 0; i < count && frames->length < MAX_FRAMES; i++) {
            frames->at[frames->length++] = found[i];
            if (is_main(&found[i]))
                return;
        }
    }
}

const struct frames *frames_open(const struct site *site)
{
    static struct frames frames;
    lock_take(LOCK_SYMBOLS);
    const int saved_errno = errno;
    gather(&frames, site);
    errno = saved_errno;
    frames.user = 0;
    frames.best = CODE_PROGRAM;
    for (size_t i = frames.length; i-- > 0;) {
        if (frames.at[i].code >= frames.best) {
            frames.best = frames.at[i].code;
            frames.user = i;
        }
    }
    return &frames;
}

void frames_close(void)
{
    lock_drop(LOCK_SYMBOLS);
}

bool frames_is_users(const struct frames *frames, size_t index)
{
    return frames->at[index].code == frames->best || is_main(&frames->at[index]);
}

static bool same_line(const struct frame *one, const struct frame *other)
{
    if (!one->file || !other->file)
        return one->place == other->place;
    return one->line == other->line && strcmp(one->file, other->file) == 0 && one->name &&
           other->name && strcmp(one->name, other->name) == 0;
}

static bool continues_run(const struct frames *frames, size_t index)
{
    const struct frame *inner = &frames->at[index - 1], *outer = &frames->at[index];
    if (frames_is_users(frames, index - 1) || frames_is_users(frames, index))
        return same_line(inner, outer);
    return inner->place->module == outer->place->module ||
           (inner->code == CODE_STANDARD && outer->code == CODE_STANDARD);
}

size_t frames_run_end(const struct frames *frames, size_t start)
{
    size_t end = start + 1;
    while (end < frames->length && continues_run(frames, end))
        end++;
    return end;
}

static uint64_t mix_number(uint64_t hash, uint64_t number)
{
    hash = hash_spread(hash ^ number) + 1;
    return hash ^ hash >> 32;
}

static uint64_t mix_text(uint64_t hash, const char *text)
{
    for (; text && *text; text++)
        hash = mix_number(hash, (unsigned char)*text);
    return hash;
}

static uint64_t mix_frame(uint64_t hash, const struct frames *frames, size_t index)
{
    const struct frame *frame = &frames->at[index];
    hash = mix_text(hash, frame->name);
    if (index != frames->user && !frames_is_users(frames, index))
        return hash;
    if (frame->file)
        return mix_number(mix_text(hash, frame->file), (uint64_t)frame->line);
    return mix_number(hash, frame->place->address);
}

uint64_t frames_fingerprint(const struct site *site)
{
    const struct frames *frames = frames_open(site);
    uint64_t hash = mix_number(mix_text(0, site->file), (uint64_t)site->line);
    if (frames->user > 0)
        hash = mix_frame(hash, frames, frames->user - 1);
    hash = mix_frame(hash, frames, frames->user);
    for (size_t end = frames_run_end(frames, frames->user); end < frames->length;) {
        end = frames_run_end(frames, end);
        hash = mix_frame(hash, frames, end - 1);
    }
    frames_close();
    return hash;
}
