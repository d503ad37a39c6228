/* What the scan knows of each processor. On any other it takes more of the stack for live. */
#include <config.h>

#include "registers.h"

#include <signal.h>
#include <string.h>
#include <sys/syscall.h>
#include <ucontext.h>

/* RED_ZONE is what a function may use below the stack pointer. PRESERVED lists the registers that
   a call keeps, by their DWARF numbers. */
#if defined __x86_64__ && defined __LP64__
#define RED_ZONE 128
#define PRESERVED 3, 6, 12, 13, 14, 15
#define GENERAL(machine) (machine).gregs
#define STACK_POINTER(machine) (machine).gregs[REG_RSP]
#elif defined __i386__
#define RED_ZONE 0
#define PRESERVED 3, 5, 6, 7
#define GENERAL(machine) (machine).gregs
#define STACK_POINTER(machine) (machine).gregs[REG_ESP]
#elif defined __aarch64__
#define RED_ZONE 0
#define PRESERVED 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 72, 73, 74, 75, 76, 77, 78, 79
#define GENERAL(machine) (machine).regs
#define STACK_POINTER(machine) (machine).sp
#elif defined __s390x__
#define RED_ZONE 0
#define PRESERVED 6, 7, 8, 9, 10, 11, 12, 13, 24, 25, 26, 27, 28, 29, 30, 31
#define GENERAL(machine) (machine).gregs
#define STACK_POINTER(machine) (machine).gregs[15]
#endif

#if defined __x86_64__ && defined __LP64__
enum { CALL_LENGTH = 2 };

/* The instruction leaves the address of the next in RCX. The kernel may have stepped back to it. */
static bool is_in_system_call(const mcontext_t *machine)
{
    const greg_t distance = machine->gregs[REG_RCX] - machine->gregs[REG_RIP];
    return distance == 0 || distance == CALL_LENGTH;
}

/* The result has replaced the number, but most wrappers load it in the instruction before. */
static long call_number(const mcontext_t *machine, const struct compat_call *call)
{
    enum { LOAD_LENGTH = 5, LOAD_EAX = 0xB8, SMALLEST_PAGE = 4096 };
    const uintptr_t next = (uintptr_t)machine->gregs[REG_RIP];
    if (call->seen && call->next_instruction == next &&
        call->stack == (uintptr_t)machine->gregs[REG_RSP] &&
        call->arguments[0] == (uintptr_t)machine->gregs[REG_RDI])
        return call->number;
    const unsigned char *load = (const unsigned char *)next - CALL_LENGTH - LOAD_LENGTH;
    if (next % SMALLEST_PAGE < CALL_LENGTH + LOAD_LENGTH || load[0] != LOAD_EAX ||
        memcmp(load + 3, "\0\0\x0F\x05", 4) != 0)
        return -1;
    return load[1] | load[2] << 8;
}

/* Such a signal would have interrupted the call too, and the program may be waiting for that. */
static bool handled_signal_is_pending(const sigset_t *blocked)
{
    sigset_t pending;
    struct sigaction action;
    sigpending(&pending);
    for (int number = 1; number < NSIG; number++)
        if (sigismember(&pending, number) == 1 && sigismember(blocked, number) == 0 &&
            sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_DFL &&
            action.sa_handler != SIG_IGN)
            return true;
    return false;
}

/* A close that failed has closed, and what restart_syscall would resume is forgotten. */
void compat_repeat_call(void *context, const struct compat_call *call)
{
    ucontext_t *interrupted = context;
    greg_t *registers = interrupted->uc_mcontext.gregs;
    if (registers[REG_RAX] != -EINTR || registers[REG_RCX] != registers[REG_RIP])
        return;
    const long number = call_number(&interrupted->uc_mcontext, call);
    if (number < 0 || number == SYS_close || number == SYS_restart_syscall ||
        handled_signal_is_pending(&interrupted->uc_sigmask))
        return;
    registers[REG_RAX] = number;
    registers[REG_RIP] -= CALL_LENGTH;
}
#else
#ifdef GENERAL
static bool is_in_system_call(const mcontext_t *machine)
{
    (void)machine;
    return false;
}
#endif

void compat_repeat_call(void *context, const struct compat_call *call)
{
    (void)context, (void)call;
}
#endif

/* The signal's frame has the vector registers, but also gaps with whatever the stack held before.
   A thread in a system call has nothing in those registers, so its frame is left out. */
void compat_registers_interrupted(struct compat_registers *registers, const void *context)
{
    *registers = (struct compat_registers){.stack = (uintptr_t)context};
#ifdef GENERAL
    const ucontext_t *interrupted = context;
    const mcontext_t *machine = &interrupted->uc_mcontext;
    const uintptr_t base = (uintptr_t)interrupted->uc_stack.ss_sp;
    const struct compat_range alternate = {base, base + interrupted->uc_stack.ss_size};
    _Static_assert(sizeof GENERAL(*machine) <= sizeof registers->values, "they fit");
    memcpy(registers->values, GENERAL(*machine), sizeof GENERAL(*machine));
    registers->stack = (uintptr_t)STACK_POINTER(*machine) - RED_ZONE;
    const bool switched = compat_range_holds(alternate, (uintptr_t)context) &&
                          !compat_range_holds(alternate, registers->stack);
    if (!is_in_system_call(machine))
        registers->spilled =
            (struct compat_range){(uintptr_t)context, switched ? alternate.end : registers->stack};
#endif
}

#if HAVE_UNWIND_BACKTRACE && defined PRESERVED
#include <unwind.h>

struct search {
    struct compat_registers *registers;
    uintptr_t function;
    bool passed, found;
};

static _Unwind_Reason_Code look_at_frame(struct _Unwind_Context *frame, void *context)
{
    static const int preserved[] = {PRESERVED};
    struct search *search = context;
    if (!search->passed) {
        search->passed = _Unwind_GetRegionStart(frame) == search->function;
        return _URC_NO_REASON;
    }
    *search->registers = (struct compat_registers){.stack = _Unwind_GetCFA(frame)};
    for (size_t i = 0; i < sizeof preserved / sizeof *preserved; i++)
        search->registers->values[i] = _Unwind_GetGR(frame, preserved[i]);
    search->found = true;
    return _URC_END_OF_STACK;
}

bool compat_registers_of_caller(struct compat_registers *registers, compat_function function)
{
    struct search search = {registers, (uintptr_t)function, false, false};
    _Unwind_Backtrace(look_at_frame, &search);
    return search.found;
}
#else
bool compat_registers_of_caller(struct compat_registers *registers, compat_function function)
{
    (void)registers, (void)function;
    return false;
}
#endif

#if HAVE_MAKECONTEXT
static _Atomic uintptr_t context_return_address;

static void note_return_address(void)
{
    context_return_address = (uintptr_t)COMPAT_CALLER;
}

struct trial {
    ucontext_t caller, callee;
    char stack[16 * 1024];
};

static void run_trial(struct trial *trial)
{
    if (getcontext(&trial->callee) != 0)
        return;
    trial->callee.uc_stack = (stack_t){.ss_sp = trial->stack, .ss_size = sizeof trial->stack};
    trial->callee.uc_link = &trial->caller;
    makecontext(&trial->callee, note_return_address, 0);
    swapcontext(&trial->caller, &trial->callee);
}

uintptr_t compat_context_return_address(void)
{
    struct trial *trial = context_return_address ? NULL : compat_pages(sizeof *trial);
    if (trial)
        run_trial(trial);
    compat_pages_release(trial, sizeof *trial);
    return context_return_address;
}
#else
uintptr_t compat_context_return_address(void)
{
    return 0;
}
#endif

__attribute__((noinline)) uintptr_t compat_stack_pointer(void)
{
    return (uintptr_t)__builtin_frame_address(0);
}
