// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../lib/text.h"
#include "command.h"
#include "reader.h"

/* A reading serves a little longer than from one drawing of the screen to the next */
#define FRESH_MS	7000
/* The screen waits so long for a newer one, and so long if it has none. A DS18B20 takes 750. */
#define SHORT_WAIT_MS	100
#define LONG_WAIT_MS	2000
#define STACK_SIZE	(256 * 1024)

struct reader {
	fetch_t fetch;
	const char *path;
	struct reader *next;

	/* The lock guards these */
	pthread_cond_t changed;
	bool is_busy;
	long long fresh_until;
	const char *failure;
	struct reading reading;
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

const char *fetch_file(const char *path, struct reading *reading)
{
	struct stat file;
	ssize_t len;
	int fd;

	/* Whoever waits to write to it would go on, and be killed when we close it */
	if (!stat(path, &file) && S_ISFIFO(file.st_mode))
		return "it is a FIFO; write to a plain file instead";

	fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (fd < 0)
		return strerror(errno);

	do {
		len = read(fd, reading->bytes + reading->len,
			   sizeof(reading->bytes) - reading->len);
		reading->len += len > 0 ? len : 0;
	} while (len > 0 && reading->len < sizeof(reading->bytes));
	close(fd);

	return len < 0 && !reading->len ? strerror(errno) : NULL;
}

static void *serve(void *argument)
{
	struct reader *reader = argument;
	struct reading reading;
	const char *failure;

	pthread_mutex_lock(&lock);
	for (;;) {
		while (!reader->is_busy)
			pthread_cond_wait(&reader->changed, &lock);
		pthread_mutex_unlock(&lock);

		reading.len = 0;
		failure = reader->fetch(reader->path, &reading);

		pthread_mutex_lock(&lock);
		memcpy(reader->reading.bytes, reading.bytes, reading.len);
		reader->reading.len = reading.len;
		reader->failure = failure;
		reader->fresh_until = monotonic_ms() + FRESH_MS;
		reader->is_busy = false;
		pthread_cond_signal(&reader->changed);
	}

	return NULL;
}

static void add_thread(struct reader *reader)
{
	pthread_condattr_t clock;
	pthread_attr_t options;
	sigset_t all, before;
	pthread_t thread;

	pthread_condattr_init(&clock);
	pthread_condattr_setclock(&clock, CLOCK_MONOTONIC);
	pthread_cond_init(&reader->changed, &clock);
	pthread_attr_init(&options);
	pthread_attr_setstacksize(&options, STACK_SIZE);

	/* Signals must go to the main thread, to end its wait */
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &before);
	errno = pthread_create(&thread, &options, serve, reader);
	if (errno)
		die("cannot start a thread for %s: %m", reader->path);
	pthread_sigmask(SIG_SETMASK, &before, NULL);
}

static struct reader *reader_for(fetch_t fetch, const char *path)
{
	static struct reader *readers;
	struct reader *reader;

	for (reader = readers; reader; reader = reader->next)
		if (reader->fetch == fetch && same(reader->path, path))
			return reader;

	reader = allocate(sizeof(*reader));
	reader->fetch = fetch;
	reader->path = path;
	reader->next = readers;
	readers = reader;
	add_thread(reader);
	return reader;
}

static void ask(struct reader *reader)
{
	long long now = monotonic_ms();
	long long end = now + (now < reader->fresh_until ? SHORT_WAIT_MS : LONG_WAIT_MS);
	struct timespec deadline = { .tv_sec = end / 1000, .tv_nsec = end % 1000 * 1000000 };

	reader->is_busy = true;
	pthread_cond_signal(&reader->changed);
	while (reader->is_busy && !pthread_cond_timedwait(&reader->changed, &lock, &deadline))
		;
}

bool read_slowly(struct text *text, fetch_t fetch, const char *path)
{
	struct reader *reader = reader_for(fetch, path);
	const char *failure;

	pthread_mutex_lock(&lock);
	if (!reader->is_busy)
		ask(reader);
	failure = monotonic_ms() < reader->fresh_until ? reader->failure : "it does not answer";
	if (!failure)
		text_add_bytes(text, reader->reading.bytes, reader->reading.len);
	pthread_mutex_unlock(&lock);

	if (failure)
		complain_once(path, failure);
	return !failure;
}

void complain_once(const char *path, const char *why)
{
	static struct complaint {
		const char *path, *why;
		struct complaint *next;
	} *complaints;
	struct complaint *complaint;

	for (complaint = complaints; complaint; complaint = complaint->next)
		if (same(complaint->path, path) && same(complaint->why, why))
			return;

	complaint = allocate(sizeof(*complaint));
	*complaint = (struct complaint){ format("%s", path), format("%s", why), complaints };
	complaints = complaint;
	complain("cannot read %s: %s", path, why);
}
