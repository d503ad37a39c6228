/* Sorting and searching with a context. */
#include "unit.h"

#include <search.h>

static int ascending = 1, descending = -1;

static int plain_order(const void *left, const void *right)
{
    return *(const int *)left - *(const int *)right;
}

static int order(void *direction, const void *left, const void *right)
{
    return *(int *)direction * plain_order(left, right);
}

static int order_and_sort(void *direction, const void *left, const void *right)
{
    int inner[] = {1, 2};
    qsort_s(inner, 2, sizeof(int), order, &descending);
    assert_int_equal(inner[0], 2);
    return order(direction, left, right);
}

TEST(the_context_comes_first_and_survives_a_nested_sort)
{
    int values[] = {3, 1, 4, 2};
    qsort_s(values, 4, sizeof(int), order_and_sort, &ascending);
    assert_true(values[0] == 1 && values[1] == 2 && values[2] == 3 && values[3] == 4);
}

TEST(searches_give_the_element_or_null)
{
    int values[] = {5, 3, 1, 0}, present = 1, absent = 4;
    unsigned count = 3;
    assert_true(bsearch_s(&present, values, 3, sizeof(int), order, &descending) == values + 2);
    assert_true(bsearch_s(&absent, values, 3, sizeof(int), order, &descending) == NULL);
    assert_true(_lfind(&present, values, &count, sizeof(int), plain_order) == values + 2);
    assert_true(_lfind_s(&absent, values, &count, sizeof(int), order, &ascending) == NULL);
    assert_true(_lsearch_s(&absent, values, &count, sizeof(int), order, &ascending) == values + 3);
    assert_true(_lsearch(&absent, values, &count, sizeof(int), plain_order) == values + 3);
    assert_true(count == 4 && values[3] == 4);
}

TEST(only_an_empty_array_may_be_null)
{
    int value = 0;
    unsigned count = 0;
    assert_fails((qsort_s(NULL, 0, 1, order, NULL), 0), 0, 0, 0);
    assert_fails(bsearch_s(&value, NULL, 0, 1, order, NULL), NULL, 0, 0);
    assert_invalid((qsort_s(NULL, 1, 1, order, NULL), 0), 0);
    assert_invalid((qsort_s(&value, 1, 0, order, NULL), 0), 0);
    assert_invalid((qsort_s(&value, 1, 1, NULL, NULL), 0), 0);
    assert_invalid(bsearch_s(NULL, &value, 0, 1, order, NULL), NULL);
    assert_invalid(_lfind(&value, &value, NULL, 1, plain_order), NULL);
    assert_invalid(_lsearch(&value, NULL, &count, 1, plain_order), NULL);
}
