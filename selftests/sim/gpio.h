/* SPDX-License-Identifier: GPL-2.0 */
/* Has the driver take a display on a simulated GPIO chip, as a user would */

#ifndef SIM_GPIO_H
#define SIM_GPIO_H

#include "port.h"

#define GPIO_DRIVER	"/sys/bus/platform/drivers/smartlcd-gpio"
/* How the simulated display is wired. Its R/W is on line 5, if that is not grounded. */
#define GPIO_PINS	"rs=7,e=8,d4=25,d5=24,d6=23,d7=18"
#define GPIO_LIGHT	",light=4"
#define GPIO_RW		",rw=5"

#define GPIO_CHIP_DRIVER	"/sys/bus/platform/drivers/simbus-gpio"

/* These two return a negative errno on failure. A chip with no name gets a label of its own. */
int port_add_gpio(struct port *port, const struct simbus_setup *wanted);
int gpio_bind(struct port *port, const struct simbus_property *properties, const char *pins);
void gpio_unbind(struct port *port);

#endif
