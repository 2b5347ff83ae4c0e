// SPDX-License-Identifier: GPL-2.0
/* Runs a program's tests, or those whose names hold its argument, and reports in KTAP */

#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>

#include "harness.h"

static const struct config configs[] = {
	{ &smartlcd_i2c_model, 16, 2 }, { &smartlcd_i2c_model, 20, 4 },
	{ &smartlcd_at_model, 16, 2 }, { &smartlcd_at_model, 20, 4 },
	{ &smartlcd_passive_model, 16, 2 }, { &smartlcd_passive_model, 20, 4 },
	{ &hobbytronics_i2c_model, 16, 2 }, { &hobbytronics_i2c_model, 20, 4 },
	{ &hobbytronics_uart_model, 16, 2 }, { &hobbytronics_uart_model, 20, 4 },
	{ &hobbytronics_uart_model, 16, 4 },
	{ &serlcd_model, 16, 2 }, { &serlcd_model, 20, 2 },
	{ &serlcd_model, 16, 4 }, { &serlcd_model, 20, 4 },
	{ &robokits_model, 16, 2 },
	{ &lcdrs2_model, 16, 2 },
	{ &smartlcd_at_model, 16, 2, .tty = true },
};

static struct test *tests, **last_test = &tests;
static jmp_buf escape;
static unsigned int seed;

void add_test(struct test *test)
{
	*last_test = test;
	last_test = &test->next;
}

void fail_at(const char *file, int line, const char *format, ...)
{
	char text[1024];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	ksft_print_msg("%s:%d:\n", file, line);
	for (char *part = strtok(text, "\n"); part; part = strtok(NULL, "\n"))
		ksft_print_msg("  %s\n", part);
	longjmp(escape, 1);
}

void check_equal(const char *file, int line, const char *what, long long got, long long want)
{
	if (got != want)
		fail_at(file, line, "%s is %lld, not %lld", what, got, want);
}

void check_range(const char *file, int line, const char *what, long long got, long long min,
		 long long max)
{
	if (got < min || got > max)
		fail_at(file, line, "%s is %lld, not %lld to %lld", what, got, min, max);
}

void check_string(const char *file, int line, const char *what, const char *got, const char *want)
{
	if (!got || strcmp(got, want))
		fail_at(file, line, "%s is \"%s\", not \"%s\"", what, got ?: "(null)", want);
}

static int number_from(const char *variable)
{
	return getenv(variable) ? atoi(getenv(variable)) : 1;
}

int pick(int limit)
{
	return rand_r(&seed) % limit;
}

int rounds(int quick)
{
	return quick * number_from("SMARTLCD_EFFORT");
}

static bool completes(const struct test *test, const struct config *config)
{
	if (setjmp(escape))
		return false;

	test->run(test->scope == BARE ? NULL : rig_up(*config));
	return true;
}

static bool passes(const struct test *test, const struct config *config)
{
	const char *complaint;
	bool ok;

	seed = number_from("SMARTLCD_SEED") * 1000 + (config - configs);
	forget_log();
	ok = completes(test, config);

	stop_background();
	let_go_of_all();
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

static int visit_cases(const char *filter, bool run)
{
	int count = 0;

	for (const struct test *test = tests; test; test = test->next) {
		for (const struct config *c = configs; c < configs + ARRAY_SIZE(configs); c++) {
			char name[200];

			if ((test->applies && !test->applies(c->model)) ||
			    (test->scope != EVERY_SIZE && (c->tty || c->columns * c->rows != 32)))
				continue;

			snprintf(name, sizeof(name), test->scope == BARE ? "%s" : "%s: %s %dx%d%s",
				 test->name, c->model->name, c->columns, c->rows,
				 c->tty ? " on a tty" : "");
			if (strstr(name, filter)) {
				count++;
				if (run)
					ksft_test_result(passes(test, c), "%s\n", name);
			}
			if (test->scope == ONCE || test->scope == BARE)
				break;
		}
	}

	return count;
}

int main(int argc, char **argv)
{
	const char *filter = argc > 1 ? argv[1] : "";

	ksft_print_header();
	ksft_set_plan(visit_cases(filter, false));
	sim_start();
	visit_cases(filter, true);
	ksft_finished();
}
