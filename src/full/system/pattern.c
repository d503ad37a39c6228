/* Windows' patterns for file names.

   They keep three habits from names that always had an extension. A dot before a wildcard, or at
   the end, also matches the end of the name, so *.* matches everything. A * before a dot stops at
   the name's last dot, so *. matches the names that have none. And a ? matches nothing at a dot or
   at the end. The matcher follows every place in the pattern at once, and never backtracks. */
#include <config.h>

#include "full/system/pattern.h"

#include "runtime/format/text.h"

enum { END = 0, ASCII_END = 0x80, STRAY_BYTES = 0x110000 };

static uint32_t ascii_upper(uint32_t character)
{
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
}

/* A byte that is not UTF-8 equals only itself. */
static uint32_t next_upper(const struct pattern *pattern, const char **text)
{
    size_t used = 0;
    const int32_t character =
        **text ? text_decode(narrow_text(*text), strnlen(*text, MAX_UTF8_LENGTH), &used) : END;
    if (character < 0)
        return STRAY_BYTES + (unsigned char)*(*text)++;
    *text += used;
    if (character < ASCII_END || !pattern->letters)
        return ascii_upper((uint32_t)character);
    return (uint32_t)towupper_l((wint_t)character, pattern->letters);
}

bool pattern_open(struct pattern *pattern, const char *text)
{
    bool ascii = true;
    for (const char *byte = text; *byte; byte++)
        ascii = ascii && (unsigned char)*byte < ASCII_END;
    pattern->letters = ascii ? (locale_t)0 : compat_unicode_letters();
    for (pattern->length = 0; pattern->length < MAX_PATTERN; pattern->length++)
        if ((pattern->characters[pattern->length] = next_upper(pattern, &text)) == END)
            return true;
    pattern_close(pattern);
    return false;
}

void pattern_close(struct pattern *pattern)
{
    if (pattern->letters)
        freelocale(pattern->letters);
}

/* Whether the place can match nothing, in front of this character of the name. */
static bool passes(const uint32_t *place, uint32_t character)
{
    if (place[0] == '?')
        return character == '.' || character == END;
    if (place[0] == '.')
        return character == END && (place[1] == '*' || place[1] == '?' || place[1] == END);
    return place[0] == '*';
}

static bool is_dots(const char *name)
{
    return strcmp(name, ".") == 0 || strcmp(name, "..") == 0;
}

bool pattern_matches(const struct pattern *pattern, const char *name)
{
    const uint32_t *places = pattern->characters;
    /* To a wildcard, the parent looks like the directory itself. */
    if (is_dots(name) && places[0] != '.')
        name = ".";
    const char *last_dot = strrchr(name, '.');
    bool reached[MAX_PATTERN] = {true};
    for (;;) {
        const bool at_last_dot = name == last_dot;
        const uint32_t character = next_upper(pattern, &name);
        for (size_t i = 0; i < pattern->length; i++)
            reached[i + 1] = reached[i + 1] || (reached[i] && passes(places + i, character));
        if (character == END)
            return reached[pattern->length];
        reached[pattern->length] = false;
        for (size_t i = pattern->length; i-- > 0;) {
            const bool star = places[i] == '*';
            if (reached[i] && !star &&
                (places[i] == '?' ? character != '.' : places[i] == character))
                reached[i + 1] = true;
            reached[i] = reached[i] && star && !(at_last_dot && places[i + 1] == '.');
        }
    }
}

int pattern_order(const char *left, const char *right)
{
    if (is_dots(left) != is_dots(right))
        return is_dots(left) ? -1 : 1;
    for (size_t i = 0; left[i] || right[i]; i++) {
        const uint32_t first = ascii_upper((unsigned char)left[i]);
        const uint32_t second = ascii_upper((unsigned char)right[i]);
        if (first != second)
            return first < second ? -1 : 1;
    }
    return strcmp(left, right);
}
