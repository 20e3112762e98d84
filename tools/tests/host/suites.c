// SPDX-License-Identifier: GPL-2.0
/* Runs the suites whose names contain the argument, or all of them. */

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

int main(int argc, char **argv)
{
	const struct kunit_suite *suite;
	const struct kunit_case *test_case;
	bool passed = true;

	setlinebuf(stdout);
	for (suite = kunit_suites; suite; suite = suite->next)
		if (argc < 2 || strstr(suite->name, argv[1]))
			for (test_case = suite->test_cases; test_case->run; test_case++)
				passed &= run_case(suite, test_case);
	return !passed;
}
