# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,mcp23008-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit I2C character LCD backpack

maintainers: []

description:
  A character LCD whose pins are wired to an MCP23008 port expander.

allOf:
  - $ref: smartlcd-common.yaml#
  - $ref: hd44780-sizes.yaml#

properties:
  compatible:
    const: adafruit,mcp23008-lcd

  reg:
    description: 0x20 as shipped.
    maxItems: 1

  display-width-chars: true

  display-height-chars: true

  linear-layout: true

  rom: true

  charset: true

  controller: true

  default-brightness:
    maximum: 1

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "adafruit,mcp23008-lcd";
            reg = <0x20>;
            display-height-chars = <1>;
            linear-layout;
        };
    };
