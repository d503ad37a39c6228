/* Banks of buffers. The first is static, for when memory has run out. None is ever released. */
#include <config.h>

#include "debug/report/loan.h"

#include "compat.h"

#include <stdatomic.h>

/* A thread that holds more than one report needs has probably abandoned some. */
enum { BANK_SLOTS = 16, SUSPICIOUS_COUNT = 10 };

struct loan_slot {
    const void *_Atomic thread; /* NULL when free */
    const struct loan *_Atomic loan;
    void *buffer;
};

struct bank {
    struct loan_slot slots[BANK_SLOTS];
    struct bank *_Atomic next;
    _Alignas(max_align_t) char buffers[BANK_SLOTS][LOAN_SIZE];
};

static struct bank first_bank;

/* Its address stands for the thread. */
static COMPAT_THREAD_LOCAL unsigned held;

static void release(struct loan_slot *slot)
{
    atomic_store_explicit(&slot->loan, NULL, memory_order_relaxed);
    atomic_store_explicit(&slot->thread, NULL, memory_order_release);
    held -= held > 0;
}

/* A loan that lies below the running frame, or where a new one is, has lost its borrower. */
static void recover_abandoned(const struct loan *newest)
{
    const uintptr_t frame = (uintptr_t)__builtin_frame_address(0);
    for (struct bank *bank = &first_bank; bank; bank = bank->next) {
        for (struct loan_slot *slot = bank->slots; slot < bank->slots + BANK_SLOTS; slot++) {
            const struct loan *loan = slot->thread == &held ? slot->loan : NULL;
            if (loan && (loan == newest || (uintptr_t)loan < frame))
                release(slot);
        }
    }
}

static struct bank *bank_after(struct bank *bank)
{
    struct bank *added = bank->next ? NULL : compat_pages(sizeof *added);
    struct bank *none = NULL;
    if (added && !atomic_compare_exchange_strong(&bank->next, &none, added))
        compat_pages_release(added, sizeof *added);
    return bank->next;
}

static struct loan_slot *claim(void)
{
    for (struct bank *bank = &first_bank; bank; bank = bank_after(bank)) {
        for (size_t i = 0; i < BANK_SLOTS; i++) {
            struct loan_slot *slot = &bank->slots[i];
            const void *nobody = NULL;
            if (!slot->thread && atomic_compare_exchange_strong(&slot->thread, &nobody, &held)) {
                slot->buffer = bank->buffers[i];
                return slot;
            }
        }
    }
    return NULL;
}

void *loan_take(struct loan *loan)
{
    const int saved_errno = errno;
    if (held >= SUSPICIOUS_COUNT)
        recover_abandoned(loan);
    loan->slot = claim();
    errno = saved_errno;
    if (!loan->slot)
        return NULL;
    held++;
    atomic_store_explicit(&loan->slot->loan, loan, memory_order_relaxed);
    return loan->slot->buffer;
}

struct sink loan_sink(struct loan *loan, size_t units, enum width width)
{
    void *buffer = loan_take(loan);
    struct sink sink = buffer
                           ? sink_over(buffer, units, width)
                           : sink_over(loan->last_resort, sizeof loan->last_resort / width, width);
    sink.lenient = true;
    return sink;
}

void loan_return(struct loan *loan)
{
    if (loan->slot && loan->slot->loan == loan)
        release(loan->slot);
    loan->slot = NULL;
}
