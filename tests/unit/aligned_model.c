/* Random sequences of the _aligned_ functions, against a model that knows each block's bytes. */
#include "unit.h"

enum { SLOTS = 48, STEPS = 6000, SEEDS = 4, LARGEST = 20000 };

struct model {
    unsigned char *block;
    size_t size, alignment, offset;
    unsigned char bytes[LARGEST];
};

static void verify(const struct model *model)
{
    assert_true(placed(model->block, model->alignment, model->offset));
    assert_int_equal(_aligned_msize(model->block, model->alignment, model->offset), model->size);
    assert_true(memcmp(model->block, model->bytes, model->size) == 0);
}

static void scribble(struct model *model, size_t start, uint64_t *random)
{
    const size_t salt = random_below(random, 255);
    for (size_t i = start; i < model->size; i++)
        model->block[i] = model->bytes[i] = (unsigned char)(1 + (salt + i) % 255);
}

/* Allocates if the slot is empty. */
static void resize(struct model *model, uint64_t *random)
{
    const size_t size = 1 + random_below(random, random_below(random, 6) ? 1100 : LARGEST);
    const size_t kept = model->size < size ? model->size : size;
    const bool zeroed = random_below(random, 3) == 0;
    if (!model->block || model->offset >= size || random_below(random, 4) == 0) {
        model->alignment = (size_t)1 << random_below(random, 14);
        model->offset = random_below(random, 2) ? random_below(random, size) : 0;
    }
    const size_t alignment = model->alignment;
    const size_t offset = model->offset;
    void *old = model->block;
    if (zeroed)
        model->block = offset ? _aligned_offset_recalloc(old, size, 1, alignment, offset)
                              : _aligned_recalloc(old, 1, size, alignment);
    else if (old)
        model->block = offset ? _aligned_offset_realloc(old, size, alignment, offset)
                              : _aligned_realloc(old, size, alignment);
    else
        model->block = offset ? _aligned_offset_malloc(size, alignment, offset)
                              : _aligned_malloc(size, alignment);
    assert_non_null(model->block);
    if (zeroed || debug_build)
        assert_true(all_bytes(model->block + kept, size - kept, zeroed ? 0 : 0xCD));
    model->size = size;
    scribble(model, kept, random);
}

static void release(struct model *model)
{
    _aligned_free(model->block);
    model->block = NULL;
    model->size = 0;
}

static void step(struct model *model, uint64_t *random)
{
    switch (random_below(random, 8)) {
    case 0:
    case 1:
    case 2:
        release(model);
        break;
    case 3:
        assert_no_memory(_aligned_realloc(model->block, _HEAP_MAXREQ, 16));
        break;
    default:
        resize(model, random);
    }
}

TEST(random_sequences_agree_with_the_model)
{
    static struct model models[SLOTS];
    const size_t before = live_blocks(_NORMAL_BLOCK);
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        uint64_t random = seed;
        for (size_t i = 0; i < STEPS; i++) {
            struct model *model = &models[random_below(&random, SLOTS)];
            if (model->block)
                verify(model);
            step(model, &random);
            if (model->block)
                verify(model);
        }
        assert_true(_CrtCheckMemory());
        for (size_t i = 0; i < SLOTS; i++)
            release(&models[i]);
    }
    assert_int_equal(live_blocks(_NORMAL_BLOCK), before);
    assert_string_equal(reports, "");
}
