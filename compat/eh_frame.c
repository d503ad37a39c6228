/* Finds a function's entry in the unwind tables. */
#include <config.h>

#include "eh_frame.h"

#include <string.h>

/* How a pointer is encoded: a format in the low bits, and what it is relative to above them. */
enum {
    FORMAT_MASK = 0x0F,
    FORMAT_NATIVE = 0x00,
    FORMAT_UNSIGNED_4 = 0x03,
    FORMAT_UNSIGNED_8 = 0x04,
    FORMAT_SIGNED_4 = 0x0B,
    FORMAT_SIGNED_8 = 0x0C,
    RELATIVE_MASK = 0x70,
    RELATIVE_TO_ITSELF = 0x10,
    RELATIVE_TO_INDEX = 0x30,
};

static const unsigned char *take(struct eh_reader *reader, uint64_t size)
{
    reader->failed |= size > (size_t)(reader->end - reader->next);
    if (reader->failed)
        return NULL;
    reader->next += size;
    return reader->next - size;
}

uint64_t eh_read_fixed(struct eh_reader *reader, size_t size)
{
    union {
        uint8_t one;
        uint16_t two;
        uint32_t four;
        uint64_t eight;
    } value = {.eight = 0};
    const unsigned char *bytes = take(reader, size);
    if (bytes)
        memcpy(&value, bytes, size);
    return size == 1 ? value.one : size == 2 ? value.two : size == 4 ? value.four : value.eight;
}

static uint64_t read_variable(struct eh_reader *reader, bool is_signed)
{
    enum { MORE = 0x80, SIGN = 0x40, BITS = 7 };
    uint64_t value = 0;
    for (unsigned shift = 0; shift + BITS < 64; shift += BITS) {
        const uint64_t byte = eh_read_fixed(reader, 1);
        value |= (byte & (MORE - 1)) << shift;
        if (!(byte & MORE))
            return is_signed && (byte & SIGN) ? value | UINT64_MAX << (shift + BITS) : value;
    }
    reader->failed = true;
    return 0;
}

uint64_t eh_read_unsigned(struct eh_reader *reader)
{
    return read_variable(reader, false);
}

int64_t eh_read_signed(struct eh_reader *reader)
{
    return (int64_t)read_variable(reader, true);
}

struct eh_reader eh_read_block(struct eh_reader *reader)
{
    const unsigned char *start = take(reader, eh_read_unsigned(reader));
    return (struct eh_reader){start ? start : reader->next, reader->next, !start};
}

static uintptr_t read_pointer(struct eh_reader *reader, uint64_t encoding)
{
    const bool relative = (encoding & RELATIVE_MASK) == RELATIVE_TO_ITSELF;
    const uintptr_t base = relative ? (uintptr_t)reader->next : 0;
    reader->failed |= !relative && (encoding & RELATIVE_MASK);
    switch (encoding & FORMAT_MASK) {
    case FORMAT_NATIVE:
        return base + (uintptr_t)eh_read_fixed(reader, sizeof base);
    case FORMAT_UNSIGNED_4:
        return base + (uintptr_t)eh_read_fixed(reader, 4);
    case FORMAT_SIGNED_4:
        return base + (uintptr_t)(int32_t)eh_read_fixed(reader, 4);
    case FORMAT_UNSIGNED_8:
    case FORMAT_SIGNED_8:
        return base + (uintptr_t)eh_read_fixed(reader, 8);
    default:
        reader->failed = true;
        return 0;
    }
}

static struct eh_reader open_at(const struct compat_module *module, uintptr_t address)
{
    const unsigned char *start = (const unsigned char *)address;
    return (struct eh_reader){start, start + compat_module_readable(module, address), false};
}

/* An entry starts with its length. */
static struct eh_reader open_entry(const struct compat_module *module, uintptr_t address)
{
    struct eh_reader reader = open_at(module, address);
    const unsigned char *start = take(&reader, eh_read_fixed(&reader, 4));
    return (struct eh_reader){start ? start : reader.next, reader.next, !start};
}

/* The last entry that starts at or before the address, or 0. */
static uintptr_t search_index(const struct compat_module *module, uintptr_t address)
{
    const uintptr_t index = module->unwind_index;
    struct eh_reader reader = open_at(module, index);
    const unsigned char *header = take(&reader, 4);
    if (!header || header[0] != 1 || header[3] != (RELATIVE_TO_INDEX | FORMAT_SIGNED_4))
        return 0;
    read_pointer(&reader, header[1]);
    const size_t count = read_pointer(&reader, header[2]);
    const struct {
        int32_t function, entry;
    } *rows = (const void *)take(&reader, (uint64_t)count * sizeof *rows);

    size_t low = 0;
    for (size_t high = rows ? count : 0; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (index + (uintptr_t)rows[middle].function <= address)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? index + (uintptr_t)rows[low - 1].entry : 0;
}

struct augmentation {
    bool has_data;
    uint64_t encoding; /* of the function's address */
};

static bool read_letter(char letter, struct eh_reader *data, struct augmentation *augmentation,
                        struct eh_function *function)
{
    if (letter == 'R')
        augmentation->encoding = eh_read_fixed(data, 1);
    else if (letter == 'P')
        read_pointer(data, eh_read_fixed(data, 1));
    else if (letter == 'L')
        take(data, 1);
    else if (letter == 'S')
        function->is_signal = true;
    else if (letter != 'B' && letter != 'G') /* aarch64's other signing key, and tagged stacks */
        return false;
    return !data->failed;
}

/* Reads the entry that several functions share. */
static bool read_common(struct eh_reader reader, struct augmentation *augmentation,
                        struct eh_function *function)
{
    const bool is_common = eh_read_fixed(&reader, 4) == 0;
    const uint64_t version = eh_read_fixed(&reader, 1);
    const char *letters = (const char *)reader.next;
    while (eh_read_fixed(&reader, 1) != 0)
        continue;
    function->code_factor = eh_read_unsigned(&reader);
    function->data_factor = eh_read_signed(&reader);
    function->return_column = version == 1 ? eh_read_fixed(&reader, 1) : eh_read_unsigned(&reader);
    if (reader.failed || !is_common || (version != 1 && version != 3))
        return false;

    augmentation->has_data = *letters == 'z';
    if (augmentation->has_data) {
        struct eh_reader data = eh_read_block(&reader);
        while (*++letters && read_letter(*letters, &data, augmentation, function))
            continue;
    }
    function->common = reader;
    return !*letters && !reader.failed;
}

bool eh_find_function(const struct compat_module *module, uintptr_t address,
                      struct eh_function *function)
{
    const uintptr_t entry = module->unwind_index ? search_index(module, address) : 0;
    if (!entry)
        return false;
    struct eh_reader reader = open_entry(module, entry);
    const uintptr_t field = (uintptr_t)reader.next;
    const uintptr_t common = field - (uintptr_t)eh_read_fixed(&reader, 4);
    struct augmentation augmentation = {false, FORMAT_NATIVE};
    *function = (struct eh_function){0};
    if (reader.failed || !read_common(open_entry(module, common), &augmentation, function))
        return false;

    function->start = read_pointer(&reader, augmentation.encoding);
    const uintptr_t size = read_pointer(&reader, augmentation.encoding & FORMAT_MASK);
    if (augmentation.has_data)
        eh_read_block(&reader);
    function->own = reader;
    return !reader.failed && address - function->start < size;
}
