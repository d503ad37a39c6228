// More tests for the example's listener. Only those with Leaks in their names may fail.
#include <gmock/gmock.h>

#include <memory>
#include <thread>

namespace
{
struct Store {
    MOCK_METHOD(std::string, fetch, (int));
};

struct Node {
    std::shared_ptr<Node> next;
};

TEST(Suite, LeaksACycle)
{
    const auto node = std::make_shared<Node>();
    node->next = node;
}

TEST(Suite, Mocks)
{
    testing::NiceMock<Store> store;
    const testing::InSequence in_order;
    EXPECT_CALL(store, fetch(1)).WillOnce(testing::Return(std::string(50, 'x')));
    EXPECT_EQ(store.fetch(1).size(), 50U);
}

TEST(Suite, LeaksInAThread)
{
    std::thread([] {
        Node *volatile node = new Node;
        EXPECT_TRUE(node != nullptr);
    }).join();
}

TEST(Suite, Dies)
{
    const auto held = std::make_unique<Node>();
    EXPECT_DEATH(abort(), "");
    EXPECT_EXIT(exit(3), testing::ExitedWithCode(3), "^$");
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(exit(3), testing::ExitedWithCode(3), "^$");
}

TEST(Suite, Traces)
{
    for (int i = 0; i < 3; i++) {
        SCOPED_TRACE(i);
        RecordProperty("round", i);
    }
}
} // namespace
