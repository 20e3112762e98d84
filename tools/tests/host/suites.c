// SPDX-License-Identifier: GPL-2.0
/* Runs the suites whose names contain the first argument, but no case that has the second. */

#include <kunit/test.h>

static bool run_case(const struct kunit_suite *suite, const struct kunit_case *test_case)
{
	char description[KUNIT_PARAM_DESC_SIZE] = "";
	const void *param = test_case->next_param ? test_case->next_param(NULL, description) : NULL;
	bool all_passed = true;

	do {
		bool passed = kunit_run(test_case, param);

		printf("%s %s %s %s\n", passed ? "ok" : "not ok", suite->name, test_case->name,
		       description);
		all_passed &= passed;
	} while (param && (param = test_case->next_param(param, description)));
	return all_passed;
}

static bool run_suite(const struct kunit_suite *suite, const char *left_out)
{
	const struct kunit_case *test_case;
	bool passed = true;

	for (test_case = suite->test_cases; test_case->run; test_case++)
		if (!left_out || !strstr(test_case->name, left_out))
			passed &= run_case(suite, test_case);
	return passed;
}

int main(int argc, char **argv)
{
	const struct kunit_suite *suite;
	bool passed = true;

	setlinebuf(stdout);
	for (suite = kunit_suites; suite; suite = suite->next)
		if (argc < 2 || strstr(suite->name, argv[1]))
			passed &= run_suite(suite, argc > 2 ? argv[2] : NULL);
	return !passed;
}
