// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <poll.h>
#include <pty.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "draw.h"
#include "port.h"
#include "terminal.h"

#define SHELL_LINES	8
#define FRAME_MS	40
/* A terminal does not tell when a key is let go */
#define PRESS_NS	(150 * MS)

static const struct { const char *bytes; int key; } keys[] = {
	{ "\033OP", 1 }, { "\033OQ", 2 }, { "\033OR", 3 }, { "\033OS", 4 }, { "\033[15~", 5 },
	{ "\033[17~", 6 },
	{ "\033\177", 1 }, { "\033\r", 2 }, { "\033[1;3C", 3 }, { "\033[1;3B", 4 },
	{ "\033[1;3A", 5 }, { "\033[1;3D", 6 },
};

static struct termios saved;
static struct style picture_style = { .colour = true };
static int shell, top, bottom;
static s64 release_at;
static char *shown;

static void terminal_restore(void)
{
	printf("\033[r\033[%dH\r\n", bottom);
	fflush(stdout);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &saved);
}

void terminal_start(struct display *d, char **command)
{
	struct winsize size = { };
	struct termios raw;
	pid_t child;

	if (tcgetattr(STDIN_FILENO, &saved))
		err(1, "--shell needs a terminal");
	if (ioctl(STDIN_FILENO, TIOCGWINSZ, &size) || !size.ws_row)
		size = (struct winsize){ .ws_row = 24, .ws_col = 80 };

	picture_style.small = draw_width(d, picture_style) > size.ws_col ||
			      draw_height(d, picture_style) + 1 + SHELL_LINES > size.ws_row;
	top = draw_height(d, picture_style) + 1;
	bottom = size.ws_row;
	size.ws_row = bottom > top ? bottom - top : 1;

	child = forkpty(&shell, NULL, &saved, &size);
	if (child < 0)
		err(1, "starting the shell");
	if (!child) {
		execvp(*command, command);
		err(127, "%s", *command);
	}

	raw = saved;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
	atexit(terminal_restore);
	printf("\033[2J\033[%d;%dr\033[%dH", top + 1, bottom, top + 1);
}

static void terminal_draw(struct display *d)
{
	char *picture;
	size_t len;
	FILE *out = open_memstream(&picture, &len);

	draw_display(out, d, picture_style, now_ns());
	if (d->model->keypad || d->model->buttons)
		fputs(" F1 to F6, or Alt with Backspace, Enter and the arrows, press the keypad",
		      out);
	fclose(out);

	if (!shown || strcmp(shown, picture))
		printf("\0337\033[H%s\033[K\0338", picture);
	free(shown);
	shown = picture;
}

static void terminal_type(struct display *d)
{
	struct pollfd input = { STDIN_FILENO, POLLIN };
	char typed[256];
	ssize_t len = 0, more;

	/* A serial console may deliver one key in pieces */
	do {
		more = read(STDIN_FILENO, typed + len, sizeof(typed) - len);
		if (more <= 0)
			exit(0);
		len += more;
	} while (memchr(typed, '\033', len) && len < 64 && UNLOCKED(poll(&input, 1, 20)) > 0);

	for (char *p = typed; p < typed + len;) {
		size_t i, left = typed + len - p;

		for (i = 0; i < ARRAY_SIZE(keys); i++)
			if (strlen(keys[i].bytes) <= left &&
			    !memcmp(p, keys[i].bytes, strlen(keys[i].bytes)))
				break;

		if (i < ARRAY_SIZE(keys) && (d->model->keypad || d->model->buttons)) {
			display_press(d, keys[i].key);
			release_at = now_ns() + PRESS_NS;
			p += strlen(keys[i].bytes);
		} else if (write(shell, p++, 1) < 0) {
			return;
		}
	}
}

bool terminal_serve(struct display *d)
{
	struct pollfd fds[] = { { STDIN_FILENO, POLLIN }, { shell, POLLIN } };
	char output[1024];

	if (release_at && now_ns() > release_at) {
		display_press(d, 0);
		release_at = 0;
	}

	/* Not in the middle of the shell's output, which may be half an escape sequence */
	if (poll(&fds[1], 1, 0) == 0)
		terminal_draw(d);
	UNLOCKED(fflush(stdout));
	UNLOCKED(poll(fds, ARRAY_SIZE(fds), FRAME_MS));

	if (fds[0].revents)
		terminal_type(d);
	if (fds[1].revents) {
		ssize_t len = read(shell, output, sizeof(output));

		if (len <= 0)
			return false;
		fwrite(output, 1, len, stdout);
		/* After "clear" the picture is gone, and the cursor is where it was */
		if (memmem(output, len, "\033[H", 3)) {
			printf("\033[%dH", top + 1);
			free(shown);
			shown = NULL;
		}
	}

	return true;
}
