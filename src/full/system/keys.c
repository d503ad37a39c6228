/* The keys of xterm and its kin, of rxvt, and of Linux's console. */
#include <config.h>

#include "full/system/keys.h"

enum { FUNCTION = 0, EXTENDED = 0xE0 };
enum modifier { PLAIN, SHIFT, CONTROL, ALT, MODIFIER_COUNT };

/* A sequence names its key by its last letter or, when that is a tilde, by its first number. */
static const struct key {
    char letter;
    unsigned char numbers[2];
    unsigned char prefix, scans[MODIFIER_COUNT];
} keys[] = {
    {'A', {0}, EXTENDED, {72, 72, 141, 152}},    /* Up */
    {'B', {0}, EXTENDED, {80, 80, 145, 160}},    /* Down */
    {'C', {0}, EXTENDED, {77, 77, 116, 157}},    /* Right */
    {'D', {0}, EXTENDED, {75, 75, 115, 155}},    /* Left */
    {'H', {1, 7}, EXTENDED, {71, 71, 119, 151}}, /* Home */
    {'F', {4, 8}, EXTENDED, {79, 79, 117, 159}}, /* End */
    {0, {2}, EXTENDED, {82, 82, 146, 162}},      /* Insert */
    {0, {3}, EXTENDED, {83, 83, 147, 163}},      /* Delete */
    {0, {5}, EXTENDED, {73, 73, 134, 153}},      /* Page Up */
    {0, {6}, EXTENDED, {81, 81, 118, 161}},      /* Page Down */
    {'P', {11}, FUNCTION, {59, 84, 94, 104}},    /* F1 */
    {'Q', {12}, FUNCTION, {60, 85, 95, 105}},    {'R', {13}, FUNCTION, {61, 86, 96, 106}},
    {'S', {14}, FUNCTION, {62, 87, 97, 107}},    {0, {15}, FUNCTION, {63, 88, 98, 108}},
    {0, {17}, FUNCTION, {64, 89, 99, 109}},      {0, {18}, FUNCTION, {65, 90, 100, 110}},
    {0, {19}, FUNCTION, {66, 91, 101, 111}},     {0, {20}, FUNCTION, {67, 92, 102, 112}},
    {0, {21}, FUNCTION, {68, 93, 103, 113}},     {0, {23}, EXTENDED, {133, 135, 137, 139}},
    {0, {24}, EXTENDED, {134, 136, 138, 140}}, /* F12 */
};

bool key_unfinished(const char *bytes, size_t length)
{
    if (bytes[0] != ESCAPE || length == MAX_SEQUENCE)
        return false;
    if (length <= 2)
        return length == 1 || bytes[1] == '[' || bytes[1] == 'O';
    const char last = bytes[length - 1];
    return (last >= '0' && last <= ';') || (length == 3 && last == '[');
}

/* The second number is one more than a sum of 1 for Shift, 2 for Alt and 4 for Ctrl. */
static enum modifier modifier_in(unsigned long number)
{
    const unsigned long pressed = number ? number - 1 : 0;
    if (pressed & 2)
        return ALT;
    if (pressed & 4)
        return CONTROL;
    return pressed & 1 ? SHIFT : PLAIN;
}

static const struct key *key_named(char letter, unsigned long number)
{
    for (const struct key *key = keys; key < keys + sizeof keys / sizeof *keys; key++)
        if (letter == '~' ? number && (key->numbers[0] == number || key->numbers[1] == number)
                          : letter && key->letter == letter && number <= 1)
            return key;
    return NULL;
}

static const char *read_number(const char *text, unsigned long *number)
{
    for (*number = 0; *text >= '0' && *text <= '9'; text++)
        *number = *number * 10 + (unsigned long)(*text - '0');
    return text;
}

bool key_translate(const char *sequence, struct key_codes *codes)
{
    enum { FIRST_FUNCTION_NUMBER = 11 };
    if (sequence[0] != ESCAPE || (sequence[1] != '[' && sequence[1] != 'O'))
        return false;
    unsigned long number, modifiers = 0;
    const char *rest = read_number(sequence + 2, &number);
    if (*rest == ';')
        rest = read_number(rest + 1, &modifiers);
    /* Linux's console has letters of its own for F1 to F5. */
    const struct key *key = rest[0] == '[' && rest[1] >= 'A' && rest[1] <= 'E'
                                ? key_named('~', FIRST_FUNCTION_NUMBER + (unsigned)(rest[1] - 'A'))
                                : key_named(*rest, number);
    if (!key)
        return false;
    const enum modifier modifier = modifier_in(modifiers);
    const bool alt_and_movement = modifier == ALT && key->numbers[0] < FIRST_FUNCTION_NUMBER;
    *codes = (struct key_codes){alt_and_movement ? FUNCTION : key->prefix, key->scans[modifier]};
    return true;
}
