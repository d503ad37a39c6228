/* One % directive of a Microsoft format. */
#ifndef RUNTIME_FORMAT_DIRECTIVE_H
#define RUNTIME_FORMAT_DIRECTIVE_H

#include "runtime/format/sink.h"

enum { NO_PRECISION = -1, FROM_ARGUMENT = -2 };

/* The type that a directive takes from the argument list. */
enum argument {
    ARGUMENT_NONE,
    ARGUMENT_CHAR,
    ARGUMENT_SHORT,
    ARGUMENT_INT,
    ARGUMENT_LONG,
    ARGUMENT_LONG_LONG,
    ARGUMENT_SIZE,
    ARGUMENT_POINTER,
    ARGUMENT_DOUBLE,
    ARGUMENT_LONG_DOUBLE,
    ARGUMENT_CHARACTER,
    ARGUMENT_STRING,
};

struct directive {
    bool left, plus, space, alternate, zero; /* the flags - + blank # 0 */
    int64_t field;                           /* the minimum width, or FROM_ARGUMENT */
    int precision;                           /* or NO_PRECISION or FROM_ARGUMENT */
    char conversion;                         /* or 0 if there is none */
    enum argument argument;
    enum width text_width; /* of a character or string argument */
};

/* A size prefix, and what it means to an integer and to text, where 0 is nothing. */
struct prefix {
    char spelling[sizeof "I64"];
    enum argument integer;
    enum width text;
};

/* Both move the format past what they read, which may be nothing. A number must fit in an int. */
const struct prefix *directive_prefix(struct text *format);
bool directive_number(struct text *format, int *number);

/* Unless the prefix decides, %S and %C have the width that the format does not. */
enum width directive_text_width(const struct prefix *prefix, uint32_t conversion, enum width own);

static inline bool is_one_of(uint32_t unit, const char *set)
{
    for (; *set; set++)
        if (unit == (unsigned char)*set)
            return true;
    return false;
}

/* What can be wrong with a directive. A set of these says what a function puts up with. */
enum fault {
    FAULT_NONE = 0,
    FAULT_NO_CONVERSION = 1, /* as in "100%" and "%y": the directive is dropped */
    FAULT_COUNT = 2,         /* %n */
    FAULT_UNKNOWN_TYPE = 4,  /* %Z, whose argument has a type of Win32 */
    FAULT_HUGE_NUMBER = 8,
};

/* Parses what follows a %, and moves the format past it. */
enum fault directive_parse(struct text *format, struct directive *directive);

/* Assigns to an integer or a pointer. */
void directive_store(void *variable, enum argument type, uintmax_t value);

/* How many units of padding a value of this length needs. */
static inline size_t directive_padding(const struct directive *directive, size_t length)
{
    return (size_t)directive->field > length ? (size_t)directive->field - length : 0;
}

/* A signed value is passed converted to unsigned. */
void number_put_integer(struct sink *sink, const struct directive *directive, uintmax_t value);
void number_put_real(struct sink *sink, const struct directive *directive, long double value);

#endif
