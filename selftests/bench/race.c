// SPDX-License-Identifier: GPL-2.0

#include "../harness/harness.h"
#include "race.h"

void race(void (*heat)(struct config config, const struct workload *workload))
{
	static const int speeds[] = { 100000, 400000 };

	/* The peers wait only as long as the datasheet's nominal oscillator needs */
	for (size_t i = 0; i < ARRAY_SIZE(speeds); i++)
		for (const struct workload *w = all_workloads(); w->count; w++)
			heat((struct config){
				&pcf8574_model, w->columns, w->rows, .hz = speeds[i],
				.board.oscillator_khz = 270
			}, w);
}

void race_on_gpios(void (*heat)(struct config config, const struct workload *workload))
{
	for (const struct workload *w = all_workloads(); w->count; w++)
		heat((struct config){
			&hd44780_gpio_model, w->columns, w->rows, .board.oscillator_khz = 270
		}, w);
}
