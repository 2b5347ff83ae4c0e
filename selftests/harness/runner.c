// SPDX-License-Identifier: GPL-2.0
/* Runs a program's tests, or those whose names hold its argument, and reports in KTAP */

#include <stdlib.h>
#include <string.h>

#include "../sim/models.h"
#include "kselftest.h"
#include "reset.h"
#include "runner.h"
#include "system.h"

struct test_case {
	const struct test *test;
	struct config config;
};

static struct test *tests, **last_test = &tests;
static const char *filter;
static bool full, small;
/* The cases are visited twice: to count them, and then to run them */
static bool counting;
static int case_count;

void add_test(struct test *test)
{
	*last_test = test;
	last_test = &test->next;
}

static void run_body(const void *argument)
{
	const struct test_case *c = argument;

	c->test->run(c->test->scope == BARE ? NULL : rig_up(c->config));
}

static bool passes(const struct test_case *c)
{
	const char *complaint;
	bool ok;

	forget_log();
	ok = attempt(run_body, c);

	stop_background();
	let_go_of_all();
	forget_descriptions();
	forget_given_keys();
	complaint = rigs_down();
	if (complaint)
		ksft_print_msg("%s\n", complaint);
	ok &= !complaint;
	ok &= machine_is_stopping() || reset_dev_lcd();

	complaint = kernel_complaint();
	if (complaint)
		ksft_print_msg("kernel: %s\n", complaint);

	return ok && !complaint;
}

static bool applies(const struct test *test, const struct model *model)
{
	return !test->applies || test->applies(model);
}

/* The filter may be several texts, with a bar between them */
static bool is_wanted(const char *name)
{
	for (char *rest = strdupa(filter), *text; (text = strsep(&rest, "|"));)
		if (strstr(name, text))
			return true;

	return false;
}

static void visit_case(const struct test *test, struct config config)
{
	char name[200];

	if (test->scope == BARE)
		snprintf(name, sizeof(name), "%s", test->name);
	else
		snprintf(name, sizeof(name), "%s: %s %dx%d%s%s", test->name, config.model->name,
			 config.columns, config.rows, config.linear ? "-linear" : "",
			 config.tty ? " on a tty" : "");
	if (!is_wanted(name))
		return;

	if (counting) {
		case_count++;
		return;
	}

	seed_from(name);
	ksft_test_result(passes(&(struct test_case){ test, config }), "%s\n", name);
}

static void visit_sizes(const struct test *test, const struct model *model)
{
	struct size size;

	for (int n = 0; nth_size(full ? model->sizes : model->usual_sizes, n, &size); n++)
		if (test->scope == EVERY_LAYOUT || (size.columns >= 16 && size.rows >= 2))
			visit_case(test, (struct config){
				model, size.columns, size.rows, .linear = size.linear
			});
	if (model == &smartlcd_at_model)
		visit_case(test, (struct config){ model, 16, 2, .tty = true });
}

static const struct model *first_model(const struct test *test)
{
	const struct model **model = models;

	if (applies(test, &smartlcd_i2c_model))
		return &smartlcd_i2c_model;

	while (*model && !applies(test, *model))
		model++;
	if (!*model)
		ksft_exit_fail_msg("%s applies to no model\n", test->name);

	return *model;
}

static bool in_matrix(const struct test *test, const struct model *model)
{
	if (full || test->scope == EVERY_BOARD)
		return true;
	if (test->scope == ANY_SIZE || test->scope == ANY_MODEL)
		return model == &pcf8574_model;
	if (small)
		return model == &pcf8574_model || model == first_model(test);

	return model->usual_sizes;
}

static void visit_test(const struct test *test)
{
	enum scope scope = test->scope;

	if (scope == ONCE || scope == BARE) {
		visit_case(test, (struct config){ first_model(test), 16, 2 });
		return;
	}

	for (int i = 0; models[i]; i++) {
		if (!applies(test, models[i]) || !in_matrix(test, models[i]))
			continue;

		if (scope == EVERY_LAYOUT || scope == EVERY_SIZE || scope == ANY_SIZE)
			visit_sizes(test, models[i]);
		else
			visit_case(test, (struct config){ models[i], 16, 2 });
	}
}

static void visit_tests(void)
{
	for (const struct test *test = tests; test; test = test->next)
		visit_test(test);
}

int main(int argc, char **argv)
{
	filter = argc > 1 ? argv[1] : "";
	full = !strcmp(getenv("SMARTLCD_MATRIX") ?: "", "full");
	small = !strcmp(getenv("SMARTLCD_MATRIX") ?: "", "small");
	counting = true;
	visit_tests();
	ksft_print_header();
	ksft_set_plan(case_count);

	counting = false;
	sim_start();
	visit_tests();
	ksft_finished();
}
