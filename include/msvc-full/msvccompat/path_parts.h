/* Taking paths apart and putting them together. */
#ifndef MSVCCOMPAT_FULL_PATH_PARTS_H
#define MSVCCOMPAT_FULL_PATH_PARTS_H
#pragma GCC system_header

#include <msvccompat/forms.h>

#define _MAX_DRIVE 3
#define _MAX_DIR 256
#define _MAX_FNAME 256
#define _MAX_EXT 256

MSVCCOMPAT_BEGIN

MSVCCOMPAT_API void _splitpath(const char *__path, char *__drive, char *__folder, char *__name,
                               char *__extension) MSVCCOMPAT_CRT(_splitpath);
MSVCCOMPAT_API errno_t _splitpath_s(const char *__path, char *__drive, size_t __drive_size,
                                    char *__folder, size_t __folder_size, char *__name,
                                    size_t __name_size, char *__extension, size_t __extension_size)
    MSVCCOMPAT_CRT(_splitpath_s);
MSVCCOMPAT_API void _makepath(char *__path, const char *__drive, const char *__folder,
                              const char *__name, const char *__extension)
    MSVCCOMPAT_CRT(_makepath);
MSVCCOMPAT_API errno_t _makepath_s(char *__path, size_t __size, const char *__drive,
                                   const char *__folder, const char *__name,
                                   const char *__extension) MSVCCOMPAT_CRT(_makepath_s);
MSVCCOMPAT_OVERLOAD(errno_t, _makepath_s, char,
                    (const char *__drive, const char *__folder, const char *__name,
                     const char *__extension),
                    (__drive, __folder, __name, __extension))

MSVCCOMPAT_API void _wsplitpath(const wchar_t *__path, wchar_t *__drive, wchar_t *__folder,
                                wchar_t *__name, wchar_t *__extension) MSVCCOMPAT_CRT(_wsplitpath);
MSVCCOMPAT_API errno_t _wsplitpath_s(const wchar_t *__path, wchar_t *__drive, size_t __drive_size,
                                     wchar_t *__folder, size_t __folder_size, wchar_t *__name,
                                     size_t __name_size, wchar_t *__extension,
                                     size_t __extension_size) MSVCCOMPAT_CRT(_wsplitpath_s);
MSVCCOMPAT_API void _wmakepath(wchar_t *__path, const wchar_t *__drive, const wchar_t *__folder,
                               const wchar_t *__name, const wchar_t *__extension)
    MSVCCOMPAT_CRT(_wmakepath);
MSVCCOMPAT_API errno_t _wmakepath_s(wchar_t *__path, size_t __size, const wchar_t *__drive,
                                    const wchar_t *__folder, const wchar_t *__name,
                                    const wchar_t *__extension) MSVCCOMPAT_CRT(_wmakepath_s);
MSVCCOMPAT_OVERLOAD(errno_t, _wmakepath_s, wchar_t,
                    (const wchar_t *__drive, const wchar_t *__folder, const wchar_t *__name,
                     const wchar_t *__extension),
                    (__drive, __folder, __name, __extension))

MSVCCOMPAT_END

/* clang-format off */
#ifdef __cplusplus
#define MSVCCOMPAT_SPLIT_FORM(name, unit)                                                          \
    extern "C++" template <size_t __a, size_t __b, size_t __c, size_t __d>                         \
    inline errno_t name(const unit *__path, unit (&__drive)[__a], unit (&__folder)[__b],           \
                        unit (&__name)[__c], unit (&__extension)[__d])                             \
    {                                                                                              \
        return name(__path, __drive, __a, __folder, __b, __name, __c, __extension, __d);           \
    }
MSVCCOMPAT_SPLIT_FORM(_splitpath_s, char)
MSVCCOMPAT_SPLIT_FORM(_wsplitpath_s, wchar_t)
#endif
/* clang-format on */

#endif
