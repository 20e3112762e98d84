// SPDX-License-Identifier: GPL-2.0
/* Runs one test case, and cleans up after it. */

#include <kunit/test.h>

struct kunit_action {
	void (*undo)(void *data);
	void *data;
	struct kunit_action *next;
};

struct kunit_suite *kunit_suites;

int kunit_add_action_or_reset(struct kunit *test, void (*undo)(void *), void *data)
{
	struct kunit_action *action = malloc(sizeof(*action));

	*action = (struct kunit_action) { undo, data, test->actions };
	test->actions = action;
	return 0;
}

void *kunit_kzalloc(struct kunit *test, size_t size, int flags)
{
	void *memory = calloc(1, size);

	kunit_add_action_or_reset(test, free, memory);
	return memory;
}

void kunit_compare(struct kunit *test, bool fatal, const char *file, int line, const char *what,
		   long long left, long long right, const char *format, ...)
{
	va_list args;

	if (left == right)
		return;

	printf("# %s:%d: %s is %lld, not %lld. ", file, line, what, left, right);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	if (++test->failures == 4 || fatal)
		longjmp(test->abort, 1);
}

bool kunit_run(const struct kunit_case *test_case, const void *param)
{
	static struct kunit test;

	test = (struct kunit) { .param_value = param };
	if (!setjmp(test.abort))
		test_case->run(&test);

	while (test.actions) {
		struct kunit_action *action = test.actions;

		test.actions = action->next;
		action->undo(action->data);
		free(action);
	}
	return !test.failures;
}
