/* _getch and its kin, and _cgets_s, narrow and wide. */
#include <config.h>

#include "full/system/keyboard.h"
#include "runtime/strings/target.h"

#include <conio.h>
#include <limits.h>
#include <stdatomic.h>

enum { REPLACEMENT = 0xFFFD };

/* What _ungetch and _ungetwch pushed back, or EOF. */
static atomic_int pushed_byte = EOF, pushed_character = EOF;

static bool push_back(atomic_int *place, int key)
{
    return key != EOF && atomic_compare_exchange_strong(place, &(int){EOF}, key);
}

int _ungetch(int key)
{
    return key != EOF && push_back(&pushed_byte, key & UCHAR_MAX) ? key & UCHAR_MAX : EOF;
}

wint_t _ungetwch(wint_t key)
{
    return push_back(&pushed_character, (int)key) ? key : WEOF;
}

int _kbhit(void)
{
    return pushed_byte != EOF || pushed_character != EOF || keyboard_ready();
}

/* Reads the rest of the character that starts with this byte. */
static int complete_character(int first, int (*next)(void))
{
    char bytes[MAX_UTF8_LENGTH] = {(char)first};
    for (size_t length = 1;; length++) {
        const int32_t character = text_decode(narrow_text(bytes), length, &(size_t){0});
        if (character != UNFINISHED_CHARACTER || length == MAX_UTF8_LENGTH)
            return character < 0 ? REPLACEMENT : character;
        bytes[length] = (char)next();
    }
}

/* A key that is no character is not echoed, nor is one that was pushed back. */
static int get_key(enum width width, bool echo)
{
    int key = atomic_exchange(width == WIDE ? &pushed_character : &pushed_byte, EOF);
    if (key != EOF)
        return key;
    key = keyboard_next();
    if (key == EOF || key >= KEY_CODE)
        return key == EOF ? EOF : key - KEY_CODE;
    if (width == WIDE)
        key = complete_character(key, keyboard_next);
    if (echo && width == WIDE)
        _putwch((wchar_t)key);
    else if (echo)
        _putch(key);
    return key;
}

int _getch(void)
{
    return get_key(NARROW, false);
}

int _getche(void)
{
    return get_key(NARROW, true);
}

wint_t _getwch(void)
{
    return (wint_t)get_key(WIDE, false);
}

wint_t _getwche(void)
{
    return (wint_t)get_key(WIDE, true);
}

/* What does not fit is left for the next call. */
static errno_t get_line(struct target line, size_t *length)
{
    if (!target_usable(line))
        return EINVAL;
    target_end(line, 0);
    if (!REQUIRE(line.function, length, L"the place for the length must not be NULL"))
        return EINVAL;
    for (*length = 0; *length + 1 < line.size; ++*length) {
        const int byte = keyboard_next_in_line();
        if (byte == EOF || byte == '\r')
            break;
        text_store(line.units, line.width, *length,
                   (uint32_t)(line.width == WIDE ? complete_character(byte, keyboard_next_in_line)
                                                 : byte));
    }
    text_store(line.units, line.width, *length, 0);
    return 0;
}

errno_t _cgets_s(char *buffer, size_t size, size_t *length)
{
    return get_line((struct target){L"_cgets_s", buffer, size, NARROW}, length);
}

errno_t _cgetws_s(wchar_t *buffer, size_t size, size_t *length)
{
    return get_line((struct target){L"_cgetws_s", buffer, size, WIDE}, length);
}
