/* The <ctype.h> underneath, and what the full profile adds to it. */
#pragma GCC system_header

#include_next <ctype.h>

#if !defined __ASSEMBLER__ && !defined MSVCCOMPAT_NO_IMPLICIT && !defined MSVCCOMPAT_FULL_CTYPE_H
#define MSVCCOMPAT_FULL_CTYPE_H
#include <wctype.h>

#ifndef __isascii
#define __isascii(character) ((unsigned)(character) < 0x80)
#endif
#ifndef __toascii
#define __toascii(character) ((character)&0x7F)
#endif
/* Apple's <wctype.h>, which has this part, defines the function after it includes this header. */
#if !defined iswascii && !__has_include(<_wctype.h>)
#define iswascii(character) __isascii(character)
#endif
#define __iscsymf(character) (isalpha(character) || (character) == '_')
#define __iscsym(character) (isalnum(character) || (character) == '_')
#define __iswcsymf(character) (iswalpha(character) || (character) == '_')
#define __iswcsym(character) (iswalnum(character) || (character) == '_')
#endif
