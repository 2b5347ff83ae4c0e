# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,rgb-lcd-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit RGB LCD plate and shield

maintainers: []

description:
  A 16x2 character LCD, five keys and a backlight whose red, green and blue are
  each on or off, all wired to an MCP23017 port expander.

allOf:
  - $ref: smartlcd-common.yaml#

properties:
  compatible:
    const: adafruit,rgb-lcd-plate

  reg:
    description: 0x20 as shipped.
    maxItems: 1

  display-width-chars:
    const: 16

  display-height-chars:
    const: 2

  rom: true

  charset: true

  controller: true

  default-brightness:
    maximum: 1

  linux,keycodes:
    description:
      The codes of the keys select, right, down, up and left. The default is
      KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP and KEY_LEFT.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 5
    maxItems: 5
    items:
      maximum: 0x2ff

  autorepeat:
    description: A held key repeats.
    type: boolean

  hobbycomponents,no-keypad:
    description: The keys are not used.
    type: boolean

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
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x20>;
            linux,keycodes = <28 106 108 103 105>;
            autorepeat;
        };
    };
