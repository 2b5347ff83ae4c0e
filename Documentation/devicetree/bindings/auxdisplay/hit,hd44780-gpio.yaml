# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 on GPIOs, for the smartlcd driver

maintainers: []

description:
  A character LCD or OLED whose pins are wired straight to GPIOs, with four data
  lines. It is never read. The properties have the names that hit,hd44780 has.

properties:
  compatible:
    const: hit,hd44780-gpio

  data-gpios:
    description: D4 to D7.
    minItems: 4
    maxItems: 4

  enable-gpios:
    maxItems: 1

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: R/W, if it is not grounded. It is held low.
    maxItems: 1

  backlight-gpios:
    maxItems: 1

  display-width-chars: true

  display-height-chars: true

  linear-layout: true

  controller: true

  rom: true

  charset: true

  default-brightness:
    maximum: 1

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

allOf:
  - $ref: smartlcd-common.yaml#
  - $ref: hd44780-sizes.yaml#

additionalProperties: false

examples:
  - |
    display {
        compatible = "hit,hd44780-gpio";
        data-gpios = <&gpio 25 0>, <&gpio 24 0>, <&gpio 23 0>, <&gpio 18 0>;
        enable-gpios = <&gpio 8 0>;
        rs-gpios = <&gpio 7 0>;
        controller = "ws0010";
    };
