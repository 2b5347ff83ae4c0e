# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 on a PCF8574 backpack

maintainers: []

description:
  A character LCD whose pins are wired to a PCF8574 or PCF8574A port expander.
  Most modules that are sold as "I2C 1602" or "I2C 2004" are of this kind.

allOf:
  - $ref: smartlcd-common.yaml#
  - $ref: hd44780-sizes.yaml#

properties:
  compatible:
    const: hit,hd44780-pcf8574

  reg:
    description: Usually 0x27 with a PCF8574, and 0x3f with a PCF8574A.
    maxItems: 1

  display-width-chars: true

  display-height-chars: true

  linear-layout: true

  rom: true

  charset: true

  controller: true

  default-brightness:
    maximum: 1

  pin-map:
    description: |
      Which pins of the expander lead to RS, R/W, E, D4, D5, D6, D7 and the
      light, as eight different digits. A "-" stands for no R/W or no light. The
      usual wirings have letters, and are found without this property.
        a 01245673    b 65401237    c 45601237    d 4570123-
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^([a-d]|[0-7][-0-7][0-7]{5}[-0-7])$'

  backlight-polarity:
    description: The level of the light's pin that switches it on.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [high, low]

  write-only:
    description: The board, or a level shifter before it, cannot be read reliably.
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

        display@3f {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x3f>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            pin-map = "b";
            backlight-polarity = "low";
        };
    };
