// A GoogleTest listener that fails each test that leaks. One of the two tests here does.
#include <crtdbg.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

class LeakListener : public testing::EmptyTestEventListener
{
    void OnTestStart(const testing::TestInfo &) override
    {
        _CrtMemCheckpoint(&before);
    }

    // GoogleTest keeps the messages of a test that failed, so those are not compared.
    void OnTestEnd(const testing::TestInfo &test) override
    {
        [[maybe_unused]] _CrtMemState after, change{};
        _CrtMemCheckpoint(&after);
        if (test.result()->Passed() && _CrtMemDifference(&change, &before, &after)) {
            _CrtMemDumpAllObjectsSince(&before);
            ADD_FAILURE() << "leaked " << change.lSizes[_NORMAL_BLOCK] << " bytes";
        }
    }

    _CrtMemState before{};
};

TEST(Example, CleansUp)
{
    const std::vector<std::string> names(3, std::string(100, 'x'));
    EXPECT_EQ(names.size(), 3U);
}

TEST(Example, Leaks)
{
    const int *number = new int(7);
    EXPECT_EQ(*number, 7);
}

int main(int argc, char **argv)
{
    testing::InitGoogleTest(&argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new LeakListener);
    return RUN_ALL_TESTS();
}
