/* The threads of this process, from Linux's /proc. */
#include <config.h>

#include "tasks.h"

#include "proc.h"

#include <fcntl.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

int compat_task_id(void)
{
    return (int)syscall(SYS_gettid);
}

/* opendir would call malloc. */
struct directory_entry {
    uint64_t inode, offset;
    unsigned short length;
    unsigned char type;
    char name[];
};

bool compat_tasks_each(compat_task_visitor visit, void *context)
{
    const int directory = open("/proc/self/task", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (directory < 0)
        return false;
    const int self = compat_task_id();
    bool has_self = false;
    uint64_t buffer[128];
    long size;
    while ((size = syscall(SYS_getdents64, directory, buffer, sizeof buffer)) > 0) {
        const struct directory_entry *entry;
        for (long done = 0; done < size; done += entry->length) {
            entry = (const void *)((const char *)buffer + done);
            const int thread = (int)strtol(entry->name, NULL, 10);
            has_self |= thread == self;
            if (thread > 0 && thread != self)
                visit(thread, context);
        }
    }
    close(directory);
    return size == 0 && has_self;
}

static const char *value_after(const char *line, const char *label)
{
    return strncmp(line, label, strlen(label)) == 0 ? line + strlen(label) : NULL;
}

struct compat_task compat_task_state(int thread)
{
    struct compat_lines lines;
    if (!compat_lines_open_thread(&lines, thread, "status"))
        return (struct compat_task){.ended = errno == ENOENT || errno == ESRCH};
    struct compat_task task = {.ended = true};
    for (const char *line, *value; (line = compat_lines_next(&lines));) {
        if ((value = value_after(line, "State:\t"))) {
            task.ended = *value == 'Z' || *value == 'X';
            task.asleep = *value == 'S';
        } else if ((value = value_after(line, "SigBlk:\t"))) {
            task.blocked = strtoull(value, NULL, 16);
        }
    }
    compat_lines_close(&lines);
    return task;
}

/* NUMBER ARGUMENT... STACK NEXT_INSTRUCTION, or "running", or -1 and the last two. */
struct compat_call compat_task_call(int thread)
{
    struct compat_call call = {0};
    struct compat_lines lines;
    if (!compat_lines_open_thread(&lines, thread, "syscall"))
        return call;
    char *text = compat_lines_next(&lines);
    if (text && *text >= '0' && *text <= '9') {
        call.number = strtol(text, &text, 10);
        for (size_t i = 0; i < sizeof call.arguments / sizeof *call.arguments; i++)
            call.arguments[i] = strtoul(text, &text, 16);
        call.stack = strtoul(text, &text, 16);
        call.next_instruction = strtoul(text, &text, 16);
        call.seen = true;
    }
    compat_lines_close(&lines);
    return call;
}

static void count_if_alive(int thread, void *context)
{
    *(size_t *)context += !compat_task_state(thread).ended;
}

size_t compat_tasks_alive(void)
{
    size_t count = 0;
    compat_tasks_each(count_if_alive, &count);
    return count;
}
