# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character OLEDs with a US2066 or an SSD1311

maintainers: []

description:
  The controller has an I2C port of its own. Its brightness serves as the
  backlight.

properties:
  compatible:
    const: wisechip,us2066

  reg:
    description: The controller is at 0x3c or 0x3d.
    maxItems: 1

  display-width-chars:
    enum: [16, 20]

  display-height-chars:
    enum: [2, 4]

  rom:
    default: st7032

  charset: true

  default-brightness:
    maximum: 255

  wisechip,sequential-segments:
    description:
      The segments are wired in sequence, as on Newhaven's NHD-0216AW and 0216MW.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: smartlcd-common.yaml#

  - if:
      properties:
        display-height-chars:
          const: 4
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          const: 20
      required:
        - display-width-chars

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            default-brightness = <100>;
        };
    };
