/* Decodes a suppression file, splits it into patterns, and matches them. */
#include <config.h>

#include "debug/findings/suppression_text.h"

#include "runtime/format/text.h"

/* It is in no UTF-8 text, so the line that has it gets a complaint. */
static const char bad_byte = '\xFF';

struct encoding {
    size_t unit; /* in bytes */
    bool big_endian;
};

static uint32_t unit_at(const unsigned char *bytes, struct encoding encoding)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit; i++)
        unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.unit - 1 - i];
    return unit;
}

/* A file starts with a byte order mark or with ASCII, and only one encoding reads it so. */
static struct encoding encoding_of(const unsigned char *file, size_t size)
{
    static const struct encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        const uint32_t first = size >= wide[i].unit ? unit_at(file, wide[i]) : 0;
        if (first == 0xFEFF || (first > 0 && first < 0x80))
            return wide[i];
    }
    return (struct encoding){1, false};
}

/* Takes one character, or two units that make one, and returns the bytes written. */
static size_t decode_wide(const unsigned char *file, size_t size, size_t *at,
                          struct encoding encoding, char *text)
{
    wchar_t units[2];
    size_t count = 0, used = 0;
    for (; count < 2 && size - *at >= (count + 1) * encoding.unit; count++)
        units[count] = (wchar_t)unit_at(file + *at + count * encoding.unit, encoding);
    const int32_t character = count > 0 ? text_decode(wide_text(units), count, &used) : -1;
    *at += character > 0 ? used * encoding.unit : encoding.unit;
    if (character > 0)
        return text_encode((uint32_t)character, text);
    *text = bad_byte;
    return 1;
}

static void decode(const unsigned char *file, size_t size, char *text)
{
    const struct encoding encoding = encoding_of(file, size);
    for (size_t at = 0; at < size;) {
        if (encoding.unit > 1) {
            text += decode_wide(file, size, &at, encoding, text);
        } else {
            *text++ = (char)(file[at] ? file[at] : bad_byte);
            at++;
        }
    }
    *text = '\0';
}

/* The size of the blank at the start of the text, or 0. Files that were joined have byte order
   marks inside them, text from a web page has no-break spaces, and DOS ended files with ^Z. */
static size_t blank_size(const char *text)
{
    static const char *const blanks[] = {" ",      "\t",     "\v",     "\f",    "\x1A",
                                         "\u00A0", "\u200B", "\u3000", "\uFEFF"};
    for (size_t i = 0; i < sizeof blanks / sizeof *blanks; i++)
        if (strncmp(text, blanks[i], strlen(blanks[i])) == 0)
            return strlen(blanks[i]);
    return 0;
}

static char *skip_blanks(char *text)
{
    while (blank_size(text) > 0)
        text += blank_size(text);
    return text;
}

/* Cuts off blanks and the comment. A # inside a word is part of a lambda's name. */
static char *strip(char *line)
{
    char *start = skip_blanks(line), *end = start;
    for (char *next = start; *next && (*next != '#' || (next == end && next > start));) {
        end = next + 1;
        next = skip_blanks(end);
    }
    *end = '\0';
    return start;
}

static bool is_utf8(const char *text)
{
    const size_t length = strlen(text);
    for (size_t index = 0; index < length;)
        if (text_decode(narrow_text(text), length, &index) < 0)
            return false;
    return true;
}

/* Returns NULL, or what is wrong with the line. */
static const char *find_pattern(char *line, const char **pattern)
{
    static const char kind[] = "leak";
    if (!is_utf8(line))
        return "expected text in UTF-8 or UTF-16";
    for (size_t i = 0; i < strlen(kind); i++)
        if ((line[i] | ('a' - 'A')) != kind[i])
            return "expected leak:PATTERN";
    char *colon = skip_blanks(line + strlen(kind));
    if (*colon != ':')
        return "expected leak:PATTERN";
    *pattern = skip_blanks(colon + 1);
    return (*pattern)[strspn(*pattern, "^$")] ? NULL : "the pattern is empty";
}

size_t suppression_room(size_t file_size)
{
    return 2 * file_size + MAX_UTF8_LENGTH;
}

/* A pattern is shorter than its line, so the list can take the place of the text. */
void suppression_parse(const unsigned char *file, size_t size, char *patterns,
                       suppression_complaint complain)
{
    decode(file, size, patterns);
    char *next = patterns;
    for (size_t number = 1; *next; number++) {
        char *line = next, *end = line + strcspn(line, "\r\n");
        next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
        *end = '\0';
        line = strip(line);
        const char *pattern = NULL;
        const char *problem = line[0] ? find_pattern(line, &pattern) : NULL;
        if (problem) {
            complain(number, line, problem);
        } else if (pattern) {
            const size_t taken = strlen(pattern) + 1;
            patterns = (char *)memmove(patterns, pattern, taken) + taken;
        }
    }
    *patterns = '\0';
}

/* Each piece between stars takes the first place that it can, which never rules a match out. */
bool suppression_matches(const char *pattern, const char *text)
{
    if (!text || !text[0])
        return false;
    const char *text_end = text + strlen(text);
    bool at_start = pattern[0] == '^';
    for (pattern += at_start;; at_start = false) {
        const size_t length = strcspn(pattern, "*");
        const size_t left = (size_t)(text_end - text);
        const bool is_last = pattern[length] == '\0';
        if (is_last && length > 0 && pattern[length - 1] == '$')
            return (at_start ? left == length - 1 : left >= length - 1) &&
                   memcmp(text_end - (length - 1), pattern, length - 1) == 0;
        const size_t searched = at_start && length < left ? length : left;
        const char *found = length > 0 ? memmem(text, searched, pattern, length) : text;
        if (!found || is_last)
            return found != NULL;
        text = found + length;
        pattern += length + 1;
    }
}
