/* Reads narrow or wide units from a string or from any stream. A stream of bytes holds UTF-8. */
#include <config.h>

/* Only cancellation unwinds these frames. With this macro, glibc's pthread_cleanup_push would make
   the release library depend on the compiler's unwinder. */
#undef __EXCEPTIONS

#define MSVCCOMPAT_SYSTEM_STDIO
#include "full/formats/input.h"

#include "streams.h"

#include <errno.h>
#include <pthread.h>

/* Reads only as many bytes as the character has, and leaves one that cannot belong to it. */
static int32_t read_utf8(FILE *stream)
{
    char bytes[MAX_UTF8_LENGTH];
    int32_t character = UNFINISHED_CHARACTER;
    for (size_t length = 1; character == UNFINISHED_CHARACTER; length++) {
        const int byte = getc_unlocked(stream);
        if (byte == EOF && length == 1)
            return INPUT_END;
        bytes[length - 1] = (char)byte;
        size_t used = 0;
        character = text_decode(narrow_text(bytes), length, &used);
        if (used < length)
            ungetc(byte, stream);
    }
    if (character >= 0)
        return character;
    errno = EILSEQ;
    return INPUT_END;
}

static int32_t read_unit(const struct input *input)
{
    if (!input->stream) {
        const struct text text = {input->text, input->width};
        const uint32_t unit = input->consumed < input->limit ? text_unit(text, input->consumed) : 0;
        return unit == 0 || unit > INT32_MAX ? INPUT_END : (int32_t)unit;
    }
    if (input->width == NARROW) {
        const int byte = getc_unlocked(input->stream);
        return byte == EOF ? INPUT_END : byte;
    }
    if (compat_orientation(input->stream) <= 0)
        return read_utf8(input->stream);
    const wint_t character = fgetwc(input->stream);
    return character == WEOF ? INPUT_END : (int32_t)character;
}

int32_t input_peek(struct input *input)
{
    if (input->next == INPUT_NOT_READ)
        input->next = read_unit(input);
    return input->next;
}

int32_t input_take_character(struct input *input)
{
    wchar_t units[MAX_UTF8_LENGTH];
    int32_t character = UNFINISHED_CHARACTER;
    for (size_t length = 1; character == UNFINISHED_CHARACTER && input_peek(input) != INPUT_END;
         length++) {
        size_t used = 0;
        text_store(units, input->width, length - 1, (uint32_t)input->next);
        character = text_decode((struct text){units, input->width}, length, &used);
        if (used == length)
            input_advance(input);
    }
    return character;
}

bool input_unget_character(FILE *stream, wint_t character)
{
    if (compat_orientation(stream) > 0)
        return ungetwc(character, stream) != WEOF;
    const wchar_t unit = (wchar_t)character;
    if (text_decode(wide_text(&unit), 1, &(size_t){0}) < 0)
        return false;
    char bytes[MAX_UTF8_LENGTH];
    size_t count = text_encode((uint32_t)character, bytes);
    while (count > 0 && ungetc((unsigned char)bytes[count - 1], stream) != EOF)
        count--;
    return count == 0;
}

static void read_locked(FILE *stream, enum width width,
                        void (*reader)(struct input *input, void *context), void *context)
{
    struct input input = {.stream = stream,
                          .width = compat_orientation(stream) > 0 ? WIDE : width,
                          .next = INPUT_NOT_READ};
    reader(&input, context);
    if (input.next >= 0 && input.width == NARROW)
        ungetc(input.next, stream);
    else if (input.next >= 0)
        input_unget_character(stream, (wint_t)input.next);
}

static void unlock(void *stream)
{
    funlockfile(stream);
}

void input_use_stream(FILE *stream, enum width width,
                      void (*reader)(struct input *input, void *context), void *context)
{
    flockfile(stream);
    pthread_cleanup_push(unlock, stream);
    read_locked(stream, width, reader, context);
    pthread_cleanup_pop(1);
}
