// SPDX-License-Identifier: GPL-2.0
/* The workloads through LCDproc's server; a string widget holds each row */

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <signal.h>

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"
#include "race.h"

#define CONFIG		"/tmp/LCDd.conf"
#define LOG		"/tmp/LCDd.log"
#define FIRST_PORT	13666
/* LCDd reads from its clients only 32 times a second, so a shorter interval gains little */
#define TUNED_INTERVAL_US	5000

/* All that is not set here is LCDd's default */
static void configure(const struct rig *r, int tcp_port, enum way way)
{
	bool tuned = way == LCDPROC_TUNED;
	FILE *file = fopen(CONFIG, "we");

	CHECK(file);
	fprintf(file, "[server]\nDriver=%s\nDriverPath=/tests/\nUser=root\nForeground=yes\n",
		way == LCDPROC_OURS ? "smartlcd" : "hd44780");
	fprintf(file, "Bind=127.0.0.1\nPort=%d\nReportLevel=1\n", tcp_port);
	fprintf(file, "ServerScreen=no\nHeartbeat=off\n");
	if (tuned)
		fprintf(file, "FrameInterval=%d\n", TUNED_INTERVAL_US);

	fprintf(file, "[hd44780]\nConnectionType=i2c\nDevice=/dev/i2c-%d\nPort=%#x\nSize=%dx%d\n",
		r->d.port->number, r->config.address, r->config.columns, r->config.rows);
	fprintf(file, "i2c_line_RS=0x01\ni2c_line_RW=0x02\ni2c_line_EN=0x04\ni2c_line_BL=0x08\n");
	fprintf(file, "i2c_line_D4=0x10\ni2c_line_D5=0x20\ni2c_line_D6=0x40\ni2c_line_D7=0x80\n");
	if (tuned)
		fprintf(file, "DelayBus=no\n");
	EQUAL(fclose(file), 0);
}

static void serve(struct rig *r, int round)
{
	if (freopen(LOG, "w", stderr))
		execlp("LCDd", "LCDd", "-c", CONFIG, NULL);
	perror("LCDd");
	fflush(stderr);
	_exit(1);
}

static int connect_to(int tcp_port)
{
	struct sockaddr_in server = { AF_INET, htons(tcp_port), { htonl(INADDR_LOOPBACK) } };
	int fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0), on = 1;

	CHECK(fd >= 0 && !setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on)));
	WAIT_FOR(!UNLOCKED(connect(fd, (struct sockaddr *)&server, sizeof(server))));

	return fd;
}

/* The replies are few enough to stay unread; the glass tells whether a request worked */
static const char *as_widgets(const struct workload *workload, const char *frame)
{
	const char *text = "";

	for (int row = 1; frame; row++) {
		int len = strcspn(frame, "\n");

		text = format("%swidget_set s row%d 1 %d \"%.*s\"\n", text, row, row, len, frame);
		frame = frame[len] ? frame + len + 1 : NULL;
	}

	return text;
}

/* A backpack that no driver in the kernel has */
static struct rig *bare_display(struct config config)
{
	struct simbus_setup bus = { .param = config.hz };
	struct rig *r = rig_new(config);

	/* This driver is measured, not tested */
	r->faulted = true;
	CHECK(port_add_i2c(r->d.port, &bus) >= 0);
	/* LCDd does not wait for the controller to power up */
	sleep_until(r->d.busy_until);

	return r;
}

static void play_way(enum way way, struct config config, const struct workload *w)
{
	/* A port stays taken for a while after its server has gone */
	static int tcp_port = FIRST_PORT;
	struct rig *r = way == LCDPROC_OURS ? rig_up(config) : bare_display(config);
	int fd;

	/* If LCDd dies, the write should fail rather than end this program */
	signal(SIGPIPE, SIG_IGN);
	configure(r, tcp_port, way);
	background(serve, r);
	fd = connect_to(tcp_port++);
	write_all(fd, "hello\nscreen_add s\nscreen_set s -priority foreground\n");
	for (int row = 1; row <= w->rows; row++)
		write_all(fd, format("widget_add s row%d string\n", row));

	ADD_RESULT(races, play(way, r, w, fd, as_widgets));
	stop_background();
	close(fd);
	rig_down(r);
}

static void heat(struct config config, const struct workload *w)
{
	play_way(LCDPROC_DEFAULT, config, w);
	play_way(LCDPROC_TUNED, config, w);
}

void race_lcdproc(void)
{
	EQUAL(run("modprobe i2c-dev"), 0);
	race(heat);
}

static void our_heat(struct config config, const struct workload *w)
{
	play_way(LCDPROC_OURS, config, w);
}

void race_lcdproc_ours(void)
{
	race(our_heat);
}
