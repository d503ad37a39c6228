/* libFuzzer target: any file gives clean patterns within the room that was promised, its UTF-16
   form gives the same ones, and matching agrees with a plain recursive model. */
#include <config.h>

#include "debug/findings/suppression_text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static size_t last_line;

static void require(bool condition)
{
    if (!condition)
        abort();
}

static void complain(size_t number, const char *line, const char *problem)
{
    require(number > last_line && line[0] && !strpbrk(line, "\r\n") && problem[0]);
    last_line = number;
}

static char *parse(const uint8_t *file, size_t size)
{
    char *patterns = malloc(suppression_room(size));
    last_line = 0;
    suppression_parse(file, size, patterns, complain);
    return patterns;
}

static bool model(const char *pattern, const char *text)
{
    if (strcmp(pattern, "$") == 0)
        return !text[0];
    if (pattern[0] == '*')
        return model(pattern + 1, text) || (text[0] && model(pattern, text + 1));
    return !pattern[0] || (pattern[0] == text[0] && model(pattern + 1, text + 1));
}

/* The model takes exponential time, so both are short. */
static void compare_with_model(const char *pattern, const char *text)
{
    if (strlen(pattern) > 8 || strlen(text) > 10)
        return;
    bool expected = text[0] && pattern[0] == '^' && model(pattern + 1, text);
    for (size_t i = 0; text[0] && pattern[0] != '^' && i <= strlen(text); i++)
        expected |= model(pattern, text + i);
    require(suppression_matches(pattern, text) == expected);
}

static void compare_with_utf16(const uint8_t *file, size_t size, const char *patterns)
{
    for (size_t i = 0; i < size; i++)
        if (file[i] == 0 || file[i] >= 0x80)
            return;
    uint8_t *wide = calloc(size + 1, 2);
    wide[0] = 0xFF;
    wide[1] = 0xFE;
    for (size_t i = 0; i < size; i++)
        wide[2 * i + 2] = file[i];
    char *others = parse(wide, 2 * size + 2);
    size_t at = 0;
    for (; patterns[at]; at += strlen(patterns + at) + 1)
        require(strcmp(patterns + at, others + at) == 0);
    require(!others[at]);
    free(others);
    free(wide);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *patterns = parse(data, size);
    for (const char *pattern = patterns; *pattern; pattern += strlen(pattern) + 1) {
        require(!strpbrk(pattern, "\r\n\xFF") && pattern[0] != ' ');
        compare_with_model(pattern, pattern + strlen(pattern) + 1);
        compare_with_model(pattern, "abaabab");
    }
    compare_with_utf16(data, size, patterns);
    free(patterns);
    return 0;
}
