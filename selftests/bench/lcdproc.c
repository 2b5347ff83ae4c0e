// SPDX-License-Identifier: GPL-2.0
/* The workloads through LCDproc's server, on a SerLCD; a string widget holds each row */

#include <arpa/inet.h>
#include <netinet/tcp.h>

#include "../harness/harness.h"
#include "measure.h"
#include "play.h"

#define CONFIG		"/tmp/LCDd.conf"
#define LOG		"/tmp/LCDd.log"
#define FIRST_PORT	13666

/* All that is not set here is LCDd's default */
static void configure(const struct rig *r, int tcp_port)
{
	FILE *file = fopen(CONFIG, "we");

	CHECK(file);
	fprintf(file, "[server]\nDriver=hd44780\nDriverPath=/tests/\nUser=root\nForeground=yes\n");
	fprintf(file, "Bind=127.0.0.1\nPort=%d\nReportLevel=1\n", tcp_port);
	fprintf(file, "ServerScreen=no\nHeartbeat=off\n");
	fprintf(file, "[hd44780]\nConnectionType=lcdserializer\nDevice=%s\nSpeed=%d\nSize=%dx%d\n",
		r->d.port->path, r->config.baud, r->config.columns, r->config.rows);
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
static void request(int fd, const char *text)
{
	EQUAL(UNLOCKED(send(fd, text, strlen(text), MSG_NOSIGNAL)), strlen(text));
}

static void request_frame(int fd, const char *frame)
{
	const char *text = "";

	for (int row = 1; frame; row++) {
		int len = strcspn(frame, "\n");

		text = format("%swidget_set s row%d 1 %d \"%.*s\"\n", text, row, row, len, frame);
		frame = frame[len] ? frame + len + 1 : NULL;
	}
	request(fd, text);
}

void measure_lcdproc(void)
{
	struct simbus_setup uart = { .param = 115200 };
	/* A port stays taken for a while after its server has gone */
	int tcp_port = FIRST_PORT;

	for (const struct workload *w = all_workloads(); w->count; w++, tcp_port++) {
		struct rig *r = rig_new((struct config){ &serlcd_model, w->columns, w->rows });
		int fd;

		/* LCDd neither tells the display its size nor waits for it to start */
		r->d.stored.columns = w->columns;
		r->d.stored.rows = w->rows;
		CHECK(port_add_uart(r->d.port, &uart) >= 0);
		WAIT_FOR(now_ns() > r->d.booted_at);

		configure(r, tcp_port);
		background(serve, r);
		fd = connect_to(tcp_port);
		request(fd, "hello\nscreen_add s\nscreen_set s -priority foreground\n");
		for (int row = 1; row <= w->rows; row++)
			request(fd, format("widget_add s row%d string\n", row));

		play(LCDPROC, r, w, fd, request_frame);
		stop_background();
		close(fd);
		rig_down(r);
	}
}
