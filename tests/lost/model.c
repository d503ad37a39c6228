/* Random graphs of blocks, against a model that finds the lost ones by transitive closure. Sizes
   are random, so the totals in the report tell which blocks it means. */
#include <unistd.h>

#include "lose.h"
#include "unit.h"

enum { GRAPHS = 100, MOST_BLOCKS = 60, LINKS = 3, ROOTS = 4 };

static struct {
    size_t count, sizes[MOST_BLOCKS];
    bool leads[MOST_BLOCKS][MOST_BLOCKS]; /* by any path, the empty one too */
    bool kept[MOST_BLOCKS];
} model;

static holder roots[ROOTS];
static uint64_t seed;

struct totals {
    size_t bytes, count, held_bytes, held_count;
};

static void *somewhere_in(unsigned char *const *blocks, size_t number)
{
    return blocks[number] + (random_below(&seed, 2) ? random_below(&seed, model.sizes[number]) : 0);
}

/* Each link has its own part of the block, so none overwrites another. */
static void link_blocks(unsigned char *const *blocks, size_t from, size_t link)
{
    const size_t to = random_below(&seed, model.count);
    const size_t words = model.sizes[from] / sizeof(void *) / LINKS;
    ((holder *)blocks[from])[link * words + random_below(&seed, words)] = somewhere_in(blocks, to);
    model.leads[from][to] = true;
}

__attribute__((noinline)) static void build_graph(void)
{
    static unsigned char *blocks[MOST_BLOCKS];
    memset(&model, 0, sizeof model);
    model.count = 1 + random_below(&seed, MOST_BLOCKS);
    for (size_t i = 0; i < model.count; i++) {
        const size_t limit = random_below(&seed, 50) ? 3000 : 1500000;
        model.sizes[i] = LINKS * sizeof(void *) + random_below(&seed, limit);
        blocks[i] = calloc(1, model.sizes[i]);
        model.leads[i][i] = true;
    }
    const size_t percent = 10 + random_below(&seed, 60);
    for (size_t i = 0; i < model.count * LINKS; i++)
        if (random_below(&seed, 100) < percent)
            link_blocks(blocks, i / LINKS, i % LINKS);
    for (size_t i = random_below(&seed, ROOTS); i < ROOTS; i++) {
        const size_t number = random_below(&seed, model.count);
        roots[i] = somewhere_in(blocks, number);
        model.kept[number] = true;
    }
    for (size_t i = 0; i < model.count; i++)
        *(unsigned char *volatile *)&blocks[i] = NULL;
}

static void close_model(void)
{
    for (size_t via = 0; via < model.count; via++)
        for (size_t from = 0; from < model.count; from++)
            for (size_t to = 0; model.leads[from][via] && to < model.count; to++)
                model.leads[from][to] |= model.leads[via][to];
    for (size_t from = 0; from < model.count; from++)
        for (size_t to = 0; model.kept[from] && to < model.count; to++)
            model.kept[to] |= model.leads[from][to];
}

/* A block is held if another on its side leads to it, unless it is the older of two in a cycle. */
static struct totals predict(bool kept)
{
    struct totals totals = {0};
    for (size_t block = 0; block < model.count; block++) {
        if (model.kept[block] != kept)
            continue;
        bool held = false;
        for (size_t other = 0; other < model.count; other++)
            held |= model.kept[other] == kept && model.leads[other][block] &&
                    (other < block || !model.leads[block][other]);
        *(held ? &totals.held_bytes : &totals.bytes) += model.sizes[block];
        *(held ? &totals.held_count : &totals.count) += 1;
    }
    return totals;
}

static struct totals read_groups(FILE *report)
{
    struct totals totals = {0};
    for (char line[1024]; fgets(line, sizeof line, report);) {
        struct totals group = {0};
        const char *holding = strstr(line, ", holding ");
        if (sscanf(line, "%zu %*s in %zu", &group.bytes, &group.count) == 2 && holding)
            sscanf(holding, ", holding %zu %*s in %zu", &group.held_bytes, &group.held_count);
        totals = (struct totals){totals.bytes + group.bytes, totals.count + group.count,
                                 totals.held_bytes + group.held_bytes,
                                 totals.held_count + group.held_count};
    }
    return totals;
}

static void assert_reports(struct totals expected)
{
    FILE *report = tmpfile();
    const int original = dup(STDERR_FILENO);
    dup2(fileno(report), STDERR_FILENO);
    fill_dead_frames(NULL);
    const int groups = msvccompat_report_lost();
    dup2(original, STDERR_FILENO);
    close(original);
    rewind(report);
    const struct totals found = read_groups(report);
    fclose(report);
    assert_int_equal(groups > 0, expected.count > 0);
    assert_int_equal(found.count, expected.count);
    assert_int_equal(found.bytes, expected.bytes);
    assert_int_equal(found.held_count, expected.held_count);
    assert_int_equal(found.held_bytes, expected.held_bytes);
}

/* Then the roots go, and exactly the rest must be reported. */
TEST(exactly_the_unreachable_blocks_are_reported)
{
    if (sizeof(void *) < sizeof(uint64_t)) /* too many numbers look like pointers */
        skip();
    for (uint64_t graph = 0; graph < GRAPHS; graph++) {
        seed = graph;
        build_graph();
        fill_dead_frames(NULL);
        close_model();
        assert_reports(predict(false));
        for (size_t i = 0; i < ROOTS; i++)
            roots[i] = NULL;
        assert_reports(predict(true));
    }
}
