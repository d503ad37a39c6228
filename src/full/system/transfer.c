/* _read and _write. In a Unicode mode the program's side is wchar_t, and the file's is UTF-8 or
   UTF-16LE. No mode translates line ends. */
#include <config.h>

#include "full/system/file.h"
#include "full/system/translation.h"

#include <io.h>
#include <limits.h>

enum {
    CHUNK = 1024,
    MAX_ENCODED = 4, /* bytes, in either encoding */
    FIRST_PAIRED = 0x10000,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_BITS = 10,
};

/* Terminals speak UTF-8, and so do the standard streams, whose text shares these descriptors. */
static bool uses_utf16(int descriptor)
{
    return translation_of(descriptor) != _O_U8TEXT && descriptor > STDERR_FILENO &&
           !isatty(descriptor);
}

static size_t put_utf16_unit(uint32_t unit, char *bytes)
{
    bytes[0] = (char)(unit & UCHAR_MAX);
    bytes[1] = (char)(unit >> CHAR_BIT);
    return 2;
}

static size_t encode_utf16(uint32_t character, char bytes[MAX_ENCODED])
{
    if (character < FIRST_PAIRED)
        return put_utf16_unit(character, bytes);
    const uint32_t bits = character - FIRST_PAIRED;
    return put_utf16_unit(HIGH_SURROGATE + (bits >> SURROGATE_BITS), bytes) +
           put_utf16_unit(LOW_SURROGATE + bits % (1U << SURROGATE_BITS), bytes + 2);
}

/* Like text_decode. */
static int32_t decode_utf16(const char *bytes, size_t length, size_t *index)
{
    wchar_t units[2] = {0};
    size_t count = 0, used = 0;
    for (size_t i = *index; count < 2 && i + 1 < length; i += 2)
        units[count++] = (unsigned char)bytes[i] | (unsigned char)bytes[i + 1] << CHAR_BIT;
    const int32_t character =
        count ? text_decode(wide_text(units), count, &used) : UNFINISHED_CHARACTER;
    *index += 2 * used;
    return character;
}

/* What comes before a bad character is written. Returns the units that were taken, or -1. */
static int write_wide(int descriptor, struct text text, size_t length)
{
    const bool utf16 = uses_utf16(descriptor);
    char bytes[CHUNK];
    size_t index = 0;
    while (index < length) {
        size_t filled = 0;
        for (size_t next = index; next < length && filled + MAX_ENCODED <= CHUNK; index = next) {
            const int32_t character = text_decode(text, length, &next);
            if (character < 0)
                break;
            filled += (utf16 ? encode_utf16 : text_encode)((uint32_t)character, bytes + filled);
        }
        if (filled == 0)
            return index > 0 ? (int)index : file_failure(EILSEQ);
        if (!compat_write(descriptor, bytes, filled))
            return -1;
    }
    return (int)index;
}

static ssize_t read_some(int descriptor, void *buffer, size_t size)
{
    ssize_t count;
    while ((count = read(descriptor, buffer, size)) < 0 && errno == EINTR)
        continue;
    return count;
}

/* Every byte that is read is delivered, so nothing is kept between calls: a character that is cut
   off is completed from the descriptor, and what is no character becomes U+FFFD. The bytes that
   are read at first are so few that they fit even if each is a character. */
static int read_chunk(int descriptor, bool utf16, wchar_t *buffer, size_t room)
{
    char bytes[CHUNK + MAX_ENCODED];
    const size_t most = utf16 ? 2 * room : room;
    const ssize_t first = read_some(descriptor, bytes, most < CHUNK ? most : CHUNK);
    if (first <= 0)
        return (int)first;
    size_t length = (size_t)first, count = 0;
    for (size_t index = 0; index < length && count < room;) {
        size_t next = index;
        const int32_t character = utf16 ? decode_utf16(bytes, length, &next)
                                        : text_decode(narrow_text(bytes), length, &next);
        if (character == UNFINISHED_CHARACTER && length < sizeof bytes &&
            read_some(descriptor, bytes + length, 1) == 1) {
            length++;
            continue;
        }
        buffer[count++] = character < 0 ? L'\uFFFD' : (wchar_t)character;
        index = character == UNFINISHED_CHARACTER ? length : next;
        if (count == room && index < length)
            lseek(descriptor, (off_t)index - (off_t)length, SEEK_CUR);
    }
    return (int)count;
}

/* Only a file is read to the end of the buffer; anything else might make the caller wait. */
static int read_wide(int descriptor, wchar_t *buffer, size_t room)
{
    struct stat status;
    const bool regular = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    const bool utf16 = uses_utf16(descriptor);
    int total = 0, count;
    do {
        count = read_chunk(descriptor, utf16, buffer + total, room - (size_t)total);
        total += count > 0 ? count : 0;
    } while (regular && count > 0 && (size_t)total < room);
    return total > 0 ? total : count;
}

static bool buffer_valid(const wchar_t *function, const void *buffer, unsigned size, bool wide)
{
    return REQUIRE(function, buffer && size <= INT_MAX,
                   L"the buffer must not be NULL, nor larger than INT_MAX") &&
           REQUIRE(function, !wide || size % WIDE == 0,
                   L"in a Unicode mode the buffer must hold whole wide characters");
}

static int in_bytes(int units)
{
    return units < 0 ? units : units * WIDE;
}

int _read(int descriptor, void *buffer, unsigned size)
{
    if (size == 0)
        return file_is_open(L"_read", descriptor) ? 0 : -1;
    const bool wide = translation_is_unicode(descriptor);
    if (!buffer_valid(L"_read", buffer, size, wide))
        return -1;
    return (int)file_result(L"_read", descriptor,
                            wide ? in_bytes(read_wide(descriptor, buffer, size / WIDE))
                                 : read_some(descriptor, buffer, size));
}

int _write(int descriptor, const void *buffer, unsigned size)
{
    if (size == 0)
        return file_is_open(L"_write", descriptor) ? 0 : -1;
    const bool wide = translation_is_unicode(descriptor);
    if (!buffer_valid(L"_write", buffer, size, wide))
        return -1;
    int written;
    if (wide)
        written = in_bytes(write_wide(descriptor, wide_text(buffer), size / WIDE));
    else
        written = compat_write(descriptor, buffer, size) ? (int)size : -1;
    return (int)file_result(L"_write", descriptor, written);
}
