/* SPDX-License-Identifier: GPL-2.0 */
/* The part of KUnit's interface that the suites use, for a plain program. */
#ifndef HOST_KUNIT_TEST_H
#define HOST_KUNIT_TEST_H

#include <setjmp.h>

#define KUNIT_PARAM_DESC_SIZE	128

struct kunit {
	const void *param_value;
	unsigned int failures;
	struct kunit_action *actions;
	jmp_buf abort;
};

struct kunit_case {
	void (*run)(struct kunit *test);
	const char *name;
	const void *(*next_param)(const void *previous, char *description);
};

struct kunit_suite {
	const char *name;
	struct kunit_case *test_cases;
	struct {
		enum { KUNIT_SPEED_VERY_SLOW = 1 } speed;
	} attr;
	struct kunit_suite *next;
};

extern struct kunit_suite *kunit_suites;

void *kunit_kzalloc(struct kunit *test, size_t size, int flags);
int kunit_add_action_or_reset(struct kunit *test, void (*undo)(void *), void *data);
bool kunit_run(const struct kunit_case *test_case, const void *param);
void kunit_compare(struct kunit *test, bool fatal, const char *file, int line, const char *what,
		   long long left, long long right, const char *format, ...) __printf(8, 9);

#define KUNIT_CASE(function)			{ function, #function }
#define KUNIT_CASE_PARAM(function, generator)	{ function, #function, generator }
#define KUNIT_CASE_PARAM_ATTR(function, generator, attributes) \
	KUNIT_CASE_PARAM(function, generator)

#define kunit_test_suite(suite)						\
	static void __attribute__((constructor)) register_suite(void)	\
	{								\
		struct kunit_suite *added = &(suite);			\
									\
		added->next = kunit_suites;				\
		kunit_suites = added;					\
	}

#define KUNIT_PARAMS(name, array, describe)						\
	static const void *name##_gen_params(const void *previous, char *description)	\
	{										\
		typeof(&(array)[0]) first = (array), item = previous;			\
											\
		item = item ? item + 1 : first;						\
		if (item == first + ARRAY_SIZE(array))					\
			item = NULL;							\
		else									\
			describe;							\
		return item;								\
	}
#define KUNIT_ARRAY_PARAM(name, array, function) \
	KUNIT_PARAMS(name, array, function(item, description))
#define KUNIT_ARRAY_PARAM_DESC(name, array, member) \
	KUNIT_PARAMS(name, array, snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s", item->member))

#define KUNIT_COMPARE(test, fatal, left, right, ...) \
	kunit_compare(test, fatal, __FILE__, __LINE__, #left, left, right, __VA_ARGS__)

#define KUNIT_EXPECT_EQ_MSG(test, a, b, ...)	KUNIT_COMPARE(test, false, a, b, __VA_ARGS__)
#define KUNIT_ASSERT_EQ_MSG(test, a, b, ...)	KUNIT_COMPARE(test, true, a, b, __VA_ARGS__)
#define KUNIT_EXPECT_TRUE_MSG(test, is, ...)	KUNIT_COMPARE(test, false, !!(is), 1, __VA_ARGS__)
#define KUNIT_ASSERT_TRUE_MSG(test, is, ...)	KUNIT_COMPARE(test, true, !!(is), 1, __VA_ARGS__)
#define KUNIT_EXPECT_FALSE_MSG(test, is, ...)	KUNIT_COMPARE(test, false, !!(is), 0, __VA_ARGS__)
#define KUNIT_EXPECT_EQ(test, a, b)		KUNIT_EXPECT_EQ_MSG(test, a, b, " ")
#define KUNIT_ASSERT_EQ(test, a, b)		KUNIT_ASSERT_EQ_MSG(test, a, b, " ")
#define KUNIT_EXPECT_TRUE(test, is)		KUNIT_EXPECT_TRUE_MSG(test, is, " ")
#define KUNIT_ASSERT_TRUE(test, is)		KUNIT_ASSERT_TRUE_MSG(test, is, " ")
#define KUNIT_EXPECT_FALSE(test, is)		KUNIT_EXPECT_FALSE_MSG(test, is, " ")
#define KUNIT_EXPECT_LE(test, value, most) ({					\
	long long value__ = (value);						\
	KUNIT_EXPECT_TRUE_MSG(test, value__ <= (long long)(most), "it is %lld", value__); \
})

#endif
