/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the PCF8574 backpack share */

#ifndef _SMARTLCD_PCF8574_H
#define _SMARTLCD_PCF8574_H

#include "../../model/expander.h"

#define PCF_PINS	8
#define PCF_MAP_CHOICES	"a b c d, or the pins of RS, R/W, E, D4 to D7 and the light, as 01245673"

/**
 * struct pcf_state - one backpack
 * @expander: its port
 * @pins: its wiring
 * @pin_map: that wiring as the user sees it: a known map's letter, or a digit for each pin
 * @lit_when_high: the polarity of the light
 * @polarity_given: the user has named it, so it is not looked for
 * @write_only: the user has said that it must not be read
 * @wiring_tried: the LCD has been started on this wiring
 * @reads: what can be read back. Where R/W is grounded, that is only the expander.
 * @misreads: a bit for each recent read-back, set if a fresh start did not make it right
 * @status: what the LCD last gave for PCF_TEST_ADDRESS
 * @function: what the controller was started with, or 0 if it needs a start
 */
struct pcf_state {
	struct smartlcd_expander expander;
	struct smartlcd_pins pins;
	char pin_map[PCF_PINS + 1];
	bool lit_when_high;
	bool polarity_given;
	bool write_only;
	bool wiring_tried;
	enum { PCF_READS_NOTHING, PCF_READS_EXPANDER, PCF_READS_LCD } reads;
	u16 misreads;
	u8 status;
	u8 function;
};

/* wiring.c */
int smartlcd_find_pin_map(struct smartlcd_display *display);
int smartlcd_parse_pin_map(const char *text, struct smartlcd_pins *pins);

/* attributes.c */
extern const char *const smartlcd_polarities[2];
extern const struct smartlcd_attribute smartlcd_pcf8574_attributes[];

#endif
