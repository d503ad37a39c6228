/* Frames of every shape that C and its library make. */
#include <alloca.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include "probe.h"

void without_tables(void (*function)(void));

enum { STACK_SIZE = 256 * 1024 };

#define USE(pointer) __asm__ volatile("" : : "r"(pointer) : "memory")

/* Two call sites at each level give many stacks with one caller and one stack pointer. */
FRAME static void branch(unsigned levels)
{
    if (levels == 0) {
        probe("recursion", 0);
    } else {
        branch(levels - 1);
        AFTERWARDS();
        branch(levels - 1);
    }
    AFTERWARDS();
}

FRAME static void descend(unsigned levels)
{
    if (levels == 0)
        probe("deep", 0);
    else
        descend(levels - 1);
    AFTERWARDS();
}

FRAME static void variable(size_t size)
{
    char *bytes = alloca(size);
    USE(bytes);
    probe("alloca", 0);
    USE(bytes);
}

FRAME static void realigned(size_t size)
{
    _Alignas(128) char aligned[128];
    char *bytes = alloca(size);
    USE(aligned);
    USE(bytes);
    variable(size);
    USE(aligned);
}

FRAME static void large(void)
{
    char bytes[100000];
    USE(bytes);
    realigned(9);
    USE(bytes);
}

static int compare(const void *left, const void *right)
{
    probe("qsort", 0);
    return *(const char *)left - *(const char *)right;
}

static void *in_thread(void *unused)
{
    large();
    return unused;
}

static void at_exit(void)
{
    probe("exit", 0);
    AFTERWARDS();
}

/* Only on x86 does a stack go on through a signal, and only if the trampoline is in a module. */
static void on_signal(int number)
{
    (void)number;
#ifdef __x86_64__
    probe("signal", 0);
#else
    probe("signal", 1);
#endif
    AFTERWARDS();
}

/* The pages on both sides cannot be read. */
static char *fenced_stack(void)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, STACK_SIZE + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + page, STACK_SIZE, PROT_READ | PROT_WRITE) != 0)
        abort();
    return pages + page;
}

static void on_other_stack(int number)
{
    (void)number;
    probe("sigaltstack", 1);
    AFTERWARDS();
}

static void signals(void)
{
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = on_signal}, NULL);
    raise(SIGUSR1);
    sigaltstack(&(stack_t){.ss_sp = fenced_stack(), .ss_size = STACK_SIZE}, NULL);
    sigaction(SIGUSR2, &(struct sigaction){.sa_handler = on_other_stack, .sa_flags = SA_ONSTACK},
              NULL);
    raise(SIGUSR2);
}

FRAME static void two_frames(void)
{
    probe_alone("a frame without a caller", 2);
    AFTERWARDS();
}

static void coroutine(void)
{
    static ucontext_t inner, outer;
    getcontext(&inner);
    inner.uc_stack = (stack_t){.ss_sp = fenced_stack(), .ss_size = STACK_SIZE};
    inner.uc_link = &outer;
    makecontext(&inner, two_frames, 0);
    swapcontext(&outer, &inner);
}

#ifdef __x86_64__
FRAME static void one_frame(void)
{
    probe_alone("generated code", 1);
    AFTERWARDS();
}

static void generated(void)
{
    /* push %rax; call *%rdi; pop %rax; ret */
    static const unsigned char code[] = {0x50, 0xFF, 0xD7, 0x58, 0xC3};
    char *page = fenced_stack();
    memcpy(page, code, sizeof code);
    if (mprotect(page, sizeof code, PROT_READ | PROT_EXEC) == 0)
        ((void (*)(void (*)(void)))page)(one_frame);
}

/* Its tables go on describing the old stack, and so lead past the end of the new one. */
void call_on_stack(void (*function)(void), char *top);
__asm__(".pushsection .text\ncall_on_stack: .cfi_startproc\n"
        "push %rbx\n.cfi_def_cfa_offset 16\n"
        "mov %rsp, %rbx\nmov %rsi, %rsp\ncall *%rdi\nmov %rbx, %rsp\n"
        "pop %rbx\n.cfi_def_cfa_offset 8\nret\n.cfi_endproc\n.popsection");
#endif

int main(void)
{
    branch(7);
    descend(100);
    for (size_t size = 1; size < 200; size += 48)
        variable(size);
    large();
    char letters[] = "the quick brown fox";
    qsort(letters, strlen(letters), 1, compare);
    pthread_t thread;
    if (pthread_create(&thread, NULL, in_thread, NULL) != 0 || pthread_join(thread, NULL) != 0)
        return 1;
    signals();
    coroutine();
    without_tables(two_frames);
#ifdef __x86_64__
    generated();
    call_on_stack(two_frames, fenced_stack() + STACK_SIZE);
#endif
    atexit(at_exit);
    exit(0);
}
