// SPDX-License-Identifier: GPL-2.0
/* Puts a question at the terminal, and reads the answer */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"

atomic_bool interrupted;

static char *answer(const char *question, const char *hint)
{
	char *line = NULL;
	size_t size = 0;

	printf("%s [%s] ", question, hint);
	fflush(stdout);
	if (interrupted || getline(&line, &size, stdin) < 0 || interrupted) {
		putchar('\n');
		errx(EXIT_FAILURE, "stopped without a reply");
	}

	return trim(line);
}

bool ask(bool usual, const char *question)
{
	for (;;) {
		char *said = answer(question, usual ? "Y/n" : "y/N");

		if (!*said)
			return usual;
		if (has_word("y yes n no", said))
			return has_word("y yes", said);
		puts("Please answer y or n.");
	}
}

const char *ask_for_text(const char *question, const char *usual)
{
	char *said = answer(question, usual);

	return *said ? said : usual;
}

int pick(const char *question, const char *const *choices, int usual)
{
	int count;

	for (count = 0; choices[count]; count++)
		printf("  %2d  %s\n", count + 1, choices[count]);
	puts("   0  none of these");

	for (;;) {
		const char *said = ask_for_text(question, format("%d", usual + 1));

		/* A choice can also be named by its first word */
		if (has_word("0 none", said))
			return -1;
		for (int i = 0; i < count; i++)
			if (decimal(said) == i + 1 || same_word(said, *words(choices[i])))
				return i;
		printf("Please answer with a number from 0 to %d.\n", count);
	}
}
