/* The C++ library allocates both for itself and for others, wherever its code is linked. So the
   first frame outside it decides whose a block is, unless the library means to keep the block. */
#include <config.h>

#include "debug/stacks/owner.h"

/* What the frames of the C++ library show. */
struct evidence {
    bool is_given;     /* memory from malloc is meant to leave the library */
    bool is_string;    /* the block holds a string's characters */
    bool is_kept;      /* the library may keep it to the end */
    bool installs;     /* it is part of a locale that is about to get a facet */
    bool in_program;   /* a frame is in one of the program's modules */
    bool only_program; /* and no other module can be bound to that function */
};

static void weigh(struct evidence *evidence, const struct place *place, bool is_innermost)
{
    const bool in_program = place->module->role == ROLE_PROGRAM;
    const enum cxx_use use = place->use;
    evidence->is_given |= use == CXX_GIVES || (in_program && is_innermost);
    evidence->is_string |= use == CXX_STRING;
    evidence->installs |= use == CXX_INSTALLS || use == CXX_COPIES;
    evidence->is_kept |=
        use == CXX_KEEPS || evidence->installs || (use == CXX_BUFFERS && !evidence->is_string);
    evidence->in_program |= in_program;
    /* A replacement of operator new is the program's own code, whoever calls it. */
    evidence->only_program |= in_program && (!place->is_exported || use == CXX_GIVES);
}

/* The loader binds a third party to the program's copy of a template that both use. Any other
   template in the program has the program's code inlined, or was reached by a tail call from it. */
static bool is_for_third_party(const struct evidence *evidence, const struct module *module)
{
    return !evidence->only_program &&
           (module->has_cxx || !(evidence->in_program || evidence->is_string));
}

struct verdict owner_judge(const struct stack *stack)
{
    struct evidence evidence = {0};
    size_t depth = 0;
    for (; depth < stack->depth && stack->places[depth]->use != CXX_NONE; depth++)
        weigh(&evidence, stack->places[depth], depth == 0);

    /* If the stack ends too soon, its last frame has to do. */
    const size_t consulted = depth < stack->depth ? depth + 1 : depth;
    const struct module *module = stack->places[consulted - 1]->module;
    const bool for_program = module->role != ROLE_OTHER || !is_for_third_party(&evidence, module);
    const bool owns = for_program && !evidence.is_kept;
    return (struct verdict){.owns_malloc = owns && (depth == 0 || evidence.is_given),
                            .owns_others = owns,
                            .installs_facet = for_program && evidence.installs,
                            .depth = consulted};
}
