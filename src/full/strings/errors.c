/* errno, and the texts that describe it. */
#include <config.h>

#include "full/strings/result.h"
#include "full/strings/thread_results.h"

/* strerror_r returns the text in glibc, and a status everywhere else. */
static const char *returned_text(const char *text, const char *buffer)
{
    (void)buffer;
    return text;
}

static const char *stored_text(int status, const char *buffer)
{
    (void)status;
    return buffer;
}

static void append_error(struct sink *sink, struct text prefix, size_t prefix_limit, int error)
{
    const int earlier_error = errno;
    const size_t prefix_length = prefix.units ? text_length(prefix, prefix_limit) : 0;
    if (prefix_length > 0) {
        sink_append(sink, prefix, prefix_length);
        sink_append_string(sink, narrow_text(": "));
    }
    char buffer[ERROR_MESSAGE_SIZE] = "Unknown error";
    const __auto_type result = strerror_r(error, buffer, sizeof buffer);
    const char *text = _Generic(result, int : stored_text, default : returned_text)(result, buffer);
    sink->lenient = true;
    sink_append_string(sink, narrow_text(text));
    errno = earlier_error;
}

static errno_t describe_error(struct target target, const void *prefix, int error)
{
    if (!target_usable(target))
        return EINVAL;
    struct sink sink = result_sink(target);
    append_error(&sink, (struct text){prefix, target.width}, SIZE_MAX, error);
    return result_finish(target, &sink, CUT_OVERFLOW);
}

static void *describe_in_shared(struct text prefix, int error, const char *ending)
{
    struct thread_results *results = thread_results_get();
    void *buffer = prefix.width == WIDE ? (void *)results->wide_error : (void *)results->error;
    struct sink sink = sink_over(buffer, ERROR_TEXT_SIZE, prefix.width);
    append_error(&sink, prefix, MAX_ERROR_PREFIX, error);
    sink_append_string(&sink, narrow_text(ending));
    sink_finish(&sink);
    return sink.buffer;
}

errno_t strerror_s(char *buffer, size_t size, int error)
{
    return describe_error((struct target){L"strerror_s", buffer, size, NARROW}, NULL, error);
}

errno_t _wcserror_s(wchar_t *buffer, size_t size, int error)
{
    return describe_error((struct target){L"_wcserror_s", buffer, size, WIDE}, NULL, error);
}

errno_t _strerror_s(char *buffer, size_t size, const char *prefix)
{
    return describe_error((struct target){L"_strerror_s", buffer, size, NARROW}, prefix, errno);
}

errno_t __wcserror_s(wchar_t *buffer, size_t size, const wchar_t *prefix)
{
    return describe_error((struct target){L"__wcserror_s", buffer, size, WIDE}, prefix, errno);
}

wchar_t *_wcserror(int error)
{
    return describe_in_shared(wide_text(NULL), error, "");
}

char *_strerror(const char *prefix)
{
    return describe_in_shared(narrow_text(prefix), errno, "\n");
}

wchar_t *__wcserror(const wchar_t *prefix)
{
    return describe_in_shared(wide_text(prefix), errno, "\n");
}

errno_t _get_errno(int *value)
{
    if (!REQUIRE(L"_get_errno", value, L"the place for the value must not be NULL"))
        return EINVAL;
    *value = errno;
    return 0;
}

errno_t _set_errno(int value)
{
    errno = value;
    return 0;
}
