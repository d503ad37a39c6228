/* The Interlocked family of <windows.h>. Each works at the width of the variable that it is given,
   because programs pass a long, which may have 64 bits here, as often as a LONG, which has 32.
   All are full barriers, so the forms that promise less are the same functions. */
#ifndef MSVCCOMPAT_INTERLOCKED_H
#define MSVCCOMPAT_INTERLOCKED_H
#pragma GCC system_header

#include <msvccompat/full.h>

#define MSVCCOMPAT_ADD(place, value) __sync_add_and_fetch(place, value)
#define MSVCCOMPAT_EXCHANGE(place, value) __atomic_exchange_n(place, value, __ATOMIC_SEQ_CST)
#define MSVCCOMPAT_COMPARE(place, value, expected)                                                 \
    __sync_val_compare_and_swap(place, expected, value)
#define MSVCCOMPAT_BIT(place, bit)                                                                 \
    ((__typeof__(*(place) + 0))(1ULL << (bit) % (8 * sizeof *(place))))
#define MSVCCOMPAT_CHANGE_BIT(operation, place, bit, invert)                                       \
    __extension__({                                                                                \
        __typeof__(*(place) + 0) __mask = MSVCCOMPAT_BIT(place, bit);                              \
        (unsigned char)((operation(place, invert __mask) & __mask) != 0);                          \
    })

/* clang-format off */
#ifdef __cplusplus

/* Functions, so that ::InterlockedIncrement works. Only the variable decides the type. */
extern "C++" {
template <typename _Type> struct msvccompat_same { typedef _Type type; };

#define MSVCCOMPAT_OPERAND typename msvccompat_same<_Type>::type
#define MSVCCOMPAT_INTERLOCKED(name, parameters, result)                                           \
    template <typename _Type>                                                                      \
    inline _Type Interlocked##name(volatile _Type *__place MSVCCOMPAT_LIST parameters)             \
    {                                                                                              \
        return result;                                                                             \
    }
#define MSVCCOMPAT_BINARY(name, operation)                                                         \
    MSVCCOMPAT_INTERLOCKED(name, (, MSVCCOMPAT_OPERAND __value), operation(__place, __value))

MSVCCOMPAT_INTERLOCKED(Increment, (), MSVCCOMPAT_ADD(__place, 1))
MSVCCOMPAT_INTERLOCKED(Decrement, (), __sync_sub_and_fetch(__place, 1))
MSVCCOMPAT_BINARY(Add, MSVCCOMPAT_ADD)
MSVCCOMPAT_BINARY(ExchangeAdd, __sync_fetch_and_add)
MSVCCOMPAT_BINARY(ExchangeSubtract, __sync_fetch_and_sub)
MSVCCOMPAT_BINARY(Exchange, MSVCCOMPAT_EXCHANGE)
MSVCCOMPAT_BINARY(And, __sync_fetch_and_and)
MSVCCOMPAT_BINARY(Or, __sync_fetch_and_or)
MSVCCOMPAT_BINARY(Xor, __sync_fetch_and_xor)
MSVCCOMPAT_INTERLOCKED(CompareExchange,
                       (, MSVCCOMPAT_OPERAND __value, MSVCCOMPAT_OPERAND __expected),
                       MSVCCOMPAT_COMPARE(__place, __value, __expected))
MSVCCOMPAT_INTERLOCKED(BitTestAndSet, (, int __bit),
                       MSVCCOMPAT_CHANGE_BIT(__sync_fetch_and_or, __place, __bit, +))
MSVCCOMPAT_INTERLOCKED(BitTestAndReset, (, int __bit),
                       MSVCCOMPAT_CHANGE_BIT(__sync_fetch_and_and, __place, __bit, ~))
}

#else

#define InterlockedIncrement(place) MSVCCOMPAT_ADD(place, 1)
#define InterlockedDecrement(place) __sync_sub_and_fetch(place, 1)
#define InterlockedAdd MSVCCOMPAT_ADD
#define InterlockedExchangeAdd __sync_fetch_and_add
#define InterlockedExchangeSubtract __sync_fetch_and_sub
#define InterlockedExchange(place, value) MSVCCOMPAT_EXCHANGE(place, value)
#define InterlockedAnd __sync_fetch_and_and
#define InterlockedOr __sync_fetch_and_or
#define InterlockedXor __sync_fetch_and_xor
#define InterlockedCompareExchange MSVCCOMPAT_COMPARE
#define InterlockedBitTestAndSet(place, bit)                                                       \
    MSVCCOMPAT_CHANGE_BIT(__sync_fetch_and_or, place, bit, +)
#define InterlockedBitTestAndReset(place, bit)                                                     \
    MSVCCOMPAT_CHANGE_BIT(__sync_fetch_and_and, place, bit, ~)

#endif
/* clang-format on */

static __inline__ void *InterlockedExchangePointer(void *volatile *__place, void *__value)
{
    return MSVCCOMPAT_EXCHANGE(__place, __value);
}

static __inline__ void *InterlockedCompareExchangePointer(void *volatile *__place, void *__value,
                                                          void *__expected)
{
    return MSVCCOMPAT_COMPARE(__place, __value, __expected);
}

#define InterlockedIncrement16 InterlockedIncrement
#define InterlockedDecrement16 InterlockedDecrement
#define InterlockedExchange16 InterlockedExchange
#define InterlockedCompareExchange16 InterlockedCompareExchange
#define InterlockedAnd16 InterlockedAnd
#define InterlockedOr16 InterlockedOr
#define InterlockedXor16 InterlockedXor
#define InterlockedExchange8 InterlockedExchange
#define InterlockedAnd8 InterlockedAnd
#define InterlockedOr8 InterlockedOr
#define InterlockedXor8 InterlockedXor
#define InterlockedIncrement64 InterlockedIncrement
#define InterlockedDecrement64 InterlockedDecrement
#define InterlockedAdd64 InterlockedAdd
#define InterlockedExchangeAdd64 InterlockedExchangeAdd
#define InterlockedExchange64 InterlockedExchange
#define InterlockedCompareExchange64 InterlockedCompareExchange
#define InterlockedAnd64 InterlockedAnd
#define InterlockedOr64 InterlockedOr
#define InterlockedXor64 InterlockedXor
#define InterlockedBitTestAndSet64 InterlockedBitTestAndSet
#define InterlockedBitTestAndReset64 InterlockedBitTestAndReset

#define InterlockedIncrementAcquire InterlockedIncrement
#define InterlockedIncrementRelease InterlockedIncrement
#define InterlockedIncrementNoFence InterlockedIncrement
#define InterlockedDecrementAcquire InterlockedDecrement
#define InterlockedDecrementRelease InterlockedDecrement
#define InterlockedDecrementNoFence InterlockedDecrement
#define InterlockedExchangeAddAcquire InterlockedExchangeAdd
#define InterlockedExchangeAddRelease InterlockedExchangeAdd
#define InterlockedExchangeAddNoFence InterlockedExchangeAdd
#define InterlockedCompareExchangeAcquire InterlockedCompareExchange
#define InterlockedCompareExchangeRelease InterlockedCompareExchange
#define InterlockedCompareExchangeNoFence InterlockedCompareExchange
#define InterlockedExchangeAcquire InterlockedExchange
#define InterlockedExchangeNoFence InterlockedExchange

/* The compiler's names for them. Clang's own, under -fms-extensions, take only long. */
#define _InterlockedIncrement InterlockedIncrement
#define _InterlockedIncrement64 InterlockedIncrement
#define _InterlockedDecrement InterlockedDecrement
#define _InterlockedDecrement64 InterlockedDecrement
#define _InterlockedExchangeAdd InterlockedExchangeAdd
#define _InterlockedExchangeAdd64 InterlockedExchangeAdd
#define _InterlockedExchange InterlockedExchange
#define _InterlockedExchange64 InterlockedExchange
#define _InterlockedCompareExchange InterlockedCompareExchange
#define _InterlockedCompareExchange64 InterlockedCompareExchange
#define _InterlockedAnd InterlockedAnd
#define _InterlockedAnd64 InterlockedAnd
#define _InterlockedOr InterlockedOr
#define _InterlockedOr64 InterlockedOr
#define _InterlockedXor InterlockedXor
#define _InterlockedXor64 InterlockedXor
#define _InterlockedExchangePointer InterlockedExchangePointer
#define _InterlockedCompareExchangePointer InterlockedCompareExchangePointer

#endif
