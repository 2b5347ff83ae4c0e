// SPDX-License-Identifier: GPL-2.0
/* Errors, signals, waiting and figures, for all verbs */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "command.h"

#define JOIN_GROUP	"join the group " LCD_GROUP " and log in again, or use sudo"

void complain(const char *text, ...)
{
	char line[400];
	va_list values;

	va_start(values, text);
	vsnprintf(line, sizeof(line), text, values);
	va_end(values);

	/* It may quote the user's input, which the terminal must not obey */
	for (char *p = line; *p; p++)
		if (iscntrl((unsigned char)*p))
			*p = '?';
	fprintf(stderr, "smartlcd: %s\n", line);
}

void must(const struct lcd *lcd, int result)
{
	if (result >= 0)
		return;

	if (errno == EACCES)
		die("you may not use %s: " JOIN_GROUP, lcd->name);
	if (errno == ENODEV || errno == ENOENT)
		die("%s has gone", lcd->name);
	if (errno == EIO || errno == ETIMEDOUT)
		die("%s does not answer; try: sudo smartlcd-setup --check", lcd->name);
	die("%s: %s", lcd->name, strerror(errno));
}

int finish(struct lcd *lcd)
{
	if (lcd->was_cut)
		complain("a row holds only %d bytes, so the end of the text is left out",
			 ROW_BYTES);
	must(lcd, lcd_set(lcd, "sync", "1"));

	return EXIT_SUCCESS;
}

void must_be_there(const struct lcd *lcd)
{
	if (!lcd_has(lcd, "model"))
		die("%s has gone", lcd->name);
}

void must_open_keypad(struct keypad *keypad, const struct lcd *lcd)
{
	if (!keypad_follow(keypad, lcd))
		return;
	if (errno != ENXIO)
		must(lcd, -1);

	if (lcd_is(lcd, "keypad", "0"))
		die("the keys of %s are switched off; write 1 to " LCD_CLASS "/%s/keypad",
		    lcd->name, lcd->name);
	if (lcd_has(lcd, "keypad"))
		die("the keys of %s need the module evdev", lcd->name);
	die("%s has no keys; give it some with: sudo smartlcd-setup --keys NAME", lcd->name);
}

void must_flush(void)
{
	if (fflush(stdout))
		die("cannot print the answer: %m");
}

sig_atomic_t caught_signal;

static void note_signal(int number)
{
	caught_signal = number;
}

void catch_signals(void)
{
	static const int numbers[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGTERM
	};

	/* One that is ignored stays so, as under nohup */
	for (int i = 0; i < COUNT(numbers); i++)
		if (signal(numbers[i], note_signal) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
}

void obey_signal(void)
{
	if (!caught_signal)
		return;

	signal(caught_signal, SIG_DFL);
	raise(caught_signal);
}

bool wait_for_input(int ms)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	return poll(&input, 1, ms) > 0;
}

long long deadline_in(int ms)
{
	return ms < 0 ? LLONG_MAX : monotonic_ms() + ms;
}

int ms_until(long long deadline, int most)
{
	long long left = deadline - monotonic_ms();

	return left < 0 ? 0 : left < most ? left : most;
}

int ms_until_tick(int seconds)
{
	struct timespec now;

	/* A length of time, since the clock may be set back meanwhile */
	clock_gettime(CLOCK_REALTIME, &now);
	return (seconds - now.tv_sec % seconds) * 1000 - now.tv_nsec / 1000000;
}

const char *head_of(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	static char head[256];
	ssize_t len;

	if (fd < 0)
		return "";

	len = read(fd, head, sizeof(head) - 1);
	close(fd);
	head[len > 0 ? len : 0] = '\0';
	return head;
}

const char *parse_figure(const char *text, double *figure)
{
	bool has_digits = isdigit((unsigned char)*text);
	double place = 1;

	for (*figure = 0; isdigit((unsigned char)*text); text++)
		*figure = 10 * *figure + (*text - '0');

	if ((*text == '.' || *text == ',') && isdigit((unsigned char)text[1])) {
		has_digits = true;
		for (text++; isdigit((unsigned char)*text); text++)
			*figure += (*text - '0') * (place /= 10);
	}

	return has_digits ? text : NULL;
}
