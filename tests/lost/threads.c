/* Scans beside other threads, and on other stacks. */
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <ucontext.h>
#include <unistd.h>

#include "lose.h"
#include "unit.h"

static holder global;
static atomic_int stage;
static atomic_bool disturbed;

static void reach_stage(int wanted)
{
    while (stage < wanted)
        usleep(1000);
}

static pthread_t start(void *(*body)(void *), void *argument)
{
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, body, argument), 0);
    return thread;
}

/* How a thread passes the time. */
static void spin(void)
{
}

static void nap(void)
{
    if (usleep(20000) != 0 || poll(NULL, 0, 20) != 0)
        disturbed = true;
}

static void (*pass_time)(void);

/* The scans come at the odd stages. */
static void hold_then_drop(holder *place)
{
    give_block(place);
    for (stage = 1; stage == 1;)
        pass_time();
    drop_block(place);
    for (stage = 3; stage == 3;)
        pass_time();
}

static void watch(void *(*body)(void *), void (*manner)(void))
{
    stage = 0;
    pass_time = manner;
    const pthread_t thread = start(body, NULL);
    reach_stage(1);
    const int while_held = msvccompat_report_lost();
    stage = 2;
    reach_stage(3);
    const int once_dropped = msvccompat_report_lost();
    stage = 4;
    pthread_join(thread, NULL);
    assert_int_equal(while_held, 0);
    assert_int_equal(once_dropped, 1);
}

static void *hold_in_local(void *unused)
{
    holder local;
    hold_then_drop(&local);
    return unused;
}

static void *hold_in_thread_local(void *unused)
{
    static _Thread_local holder per_thread;
    hold_then_drop(&per_thread);
    return unused;
}

static void *hold_with_signals_blocked(void *unused)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    return hold_in_local(unused);
}

static void *hold_beyond_any_signal(void *unused)
{
    const uint64_t all = UINT64_MAX;
    syscall(SYS_rt_sigprocmask, SIG_BLOCK, &all, NULL, sizeof all);
    return hold_in_local(unused);
}

/* A thread that runs may have the address in a vector register still, so these sleep. */
TEST(other_threads_keep_blocks)
{
    watch(hold_in_local, nap);
    watch(hold_in_thread_local, nap);
    watch(hold_with_signals_blocked, nap);
    watch(hold_beyond_any_signal, nap);
}

TEST(sleeps_are_not_cut_short)
{
#ifdef __x86_64__
    assert_false(disturbed);
    watch(hold_in_local, nap);
    assert_false(disturbed);
#else
    skip();
#endif
}

/* The address is in no variable, and the stack is wiped. */
static void *hold_in_register(void *unused)
{
    give_block(&global);
    void *block = global;
    global = NULL;
    for (stage = 1; stage == 1; pass_time())
        __asm__ volatile("" : "+r"(block));
    free(block);
    return unused;
}

static void *hold_in_register_with_signals_blocked(void *unused)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    return hold_in_register(unused);
}

static void assert_quiet_beside(void *(*body)(void *), void (*manner)(void))
{
    stage = 0;
    pass_time = manner;
    const pthread_t thread = start(body, NULL);
    reach_stage(1);
    const int lost = msvccompat_report_lost();
    stage = 2;
    pthread_join(thread, NULL);
    assert_int_equal(lost, 0);
}

TEST(registers_keep_blocks)
{
    assert_quiet_beside(hold_in_register, spin);
    assert_quiet_beside(hold_in_register, nap);
    assert_quiet_beside(hold_in_register_with_signals_blocked, spin);
}

static void *lose_and_sleep(void *unused)
{
    lose_far_below();
    for (stage = 1; stage == 1;)
        nap();
    return unused;
}

TEST(dead_frames_of_other_threads_keep_nothing)
{
    if (getenv("EMULATED")) /* its /proc gives the emulator's stack pointers */
        skip();
    stage = 0;
    const pthread_t thread = start(lose_and_sleep, NULL);
    reach_stage(1);
    const int lost = msvccompat_report_lost();
    stage = 2;
    pthread_join(thread, NULL);
    assert_int_equal(lost, 1);
}

static void *leave_copies(void *block)
{
    static _Thread_local holder per_thread;
    per_thread = block;
    fill_dead_frames(per_thread);
    return NULL;
}

__attribute__((noinline)) static void hand_to_a_thread(void)
{
    pthread_join(start(leave_copies, malloc(BLOCK_SIZE)), NULL);
}

TEST(a_thread_that_has_ended_keeps_nothing)
{
    hand_to_a_thread();
    fill_dead_frames(NULL);
    assert_int_equal(msvccompat_report_lost(), 1);
}

static void *return_a_block(void *unused)
{
    (void)unused;
    stage = 1;
    return malloc(BLOCK_SIZE);
}

TEST(a_result_is_kept_until_it_is_joined)
{
    stage = 0;
    const pthread_t thread = start(return_a_block, NULL);
    reach_stage(1);
    for (int i = 0; i < 5; i++, usleep(2000))
        assert_int_equal(msvccompat_report_lost(), 0);
    pthread_join(thread, NULL);
    fill_dead_frames(NULL);
    assert_int_equal(msvccompat_report_lost(), 1);
}

/* Moves pointers between blocks, registers and the stack all the time. */
static void *churn(void *unused)
{
    enum { SLOTS = 16 };
    uint64_t seed = (uintptr_t)&seed;
    void **slots = calloc(SLOTS, sizeof *slots);
    while (stage == 0) {
        void *first =
            realloc(slots[0], 1 + random_below(&seed, random_below(&seed, 99) ? 500 : 300000));
        memmove(slots, slots + 1, (SLOTS - 1) * sizeof *slots);
        slots[SLOTS - 1] = first;
    }
    for (size_t i = 0; i < SLOTS; i++)
        free(slots[i]);
    free(slots);
    return unused;
}

static void *release(void *block)
{
    free(block);
    return malloc(1);
}

static void *start_threads(void *unused)
{
    for (void *result; stage == 0; free(result))
        pthread_join(start(release, malloc(1)), &result);
    return unused;
}

static void *scan_too(void *unused)
{
    for (int i = 0; i < 10; i++)
        if (msvccompat_report_lost() != 0)
            return &stage;
    return unused;
}

TEST(busy_threads_lose_nothing)
{
    if (getenv("EMULATED")) /* qemu-i386 crashes in this, where the same binary runs natively */
        skip();
    stage = 0;
    const pthread_t threads[] = {start(churn, NULL), start(churn, NULL), start(start_threads, NULL),
                                 start(scan_too, NULL)};
    int noisy = 0;
    for (int i = 0; i < 30; i++)
        noisy += msvccompat_report_lost() != 0;
    stage = 1;
    for (size_t i = 0; i < sizeof threads / sizeof *threads; i++) {
        void *result;
        pthread_join(threads[i], &result);
        noisy += result != NULL;
    }
    assert_int_equal(noisy, 0);
}

static void fork_and_scan(void)
{
    const pid_t child = fork();
    if (child == 0)
        _exit(msvccompat_report_lost() == 0 && keeps_block(&global) ? 0 : 1);
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
}

TEST(a_child_reports_only_its_own)
{
    stage = 0;
    pass_time = nap;
    const pthread_t thread = start(hold_in_register, NULL);
    reach_stage(1);
    lose_block();
    fork_and_scan();
    stage = 2;
    pthread_join(thread, NULL);
    assert_int_equal(msvccompat_report_lost(), 1);
}

/* The next two scan from a stack that is an array in an outer frame, above a frame that waits. */
enum { SIDE_STACK = 256 * 1024 };
static int lost_from_the_side;

static void scan_from_the_side(void)
{
    lost_from_the_side = msvccompat_report_lost();
}

__attribute__((noinline)) static void hold_during(void (*go_aside)(void))
{
    holder local;
    give_block(&local);
    lost_from_the_side = -1;
    go_aside();
    free(local);
    assert_int_equal(lost_from_the_side, 0);
}

static void on_signal(int number)
{
    (void)number;
    scan_from_the_side();
}

static void raise_signal(void)
{
    raise(SIGUSR2);
}

TEST(an_alternate_stack_leaves_the_main_one_live)
{
    char stack[SIDE_STACK] = {0};
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    sigaction(SIGUSR2, &(struct sigaction){.sa_handler = on_signal, .sa_flags = SA_ONSTACK}, NULL);
    hold_during(raise_signal);
    sigaltstack(&(stack_t){.ss_flags = SS_DISABLE, .ss_size = sizeof stack}, NULL);
}

#ifdef __GLIBC__
static ucontext_t waiting, side;

static void switch_context(void)
{
    swapcontext(&waiting, &side);
}

static void run_context_on(void *stack)
{
    getcontext(&side);
    side.uc_stack = (stack_t){.ss_sp = stack, .ss_size = SIDE_STACK};
    side.uc_link = &waiting;
    makecontext(&side, scan_from_the_side, 0);
    hold_during(switch_context);
}

TEST(a_coroutine_leaves_the_main_stack_live)
{
    char in_frame[SIDE_STACK] = {0};
    void *in_block = malloc(SIDE_STACK);
    run_context_on(in_frame);
    run_context_on(in_block);
    free(in_block);
    memset(&waiting, 0, sizeof waiting);
    memset(&side, 0, sizeof side);
}
#endif
