# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/qnap,a125.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: QNAP's A125 front panel

maintainers: []

description:
  A 16x2 character LCD with a light and two keys, on a UART at 1200 baud.

properties:
  compatible:
    const: qnap,a125

  display-width-chars:
    const: 16

  display-height-chars:
    const: 2

  rom: true

  charset: true

  default-brightness:
    maximum: 1

  current-speed:
    const: 1200

  max-speed: true

  linux,keycodes:
    description:
      The codes of the keys Enter and Select. The default is KEY_SELECT and
      KEY_DOWN.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 2
    maxItems: 2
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

allOf:
  - $ref: smartlcd-common.yaml#

additionalProperties: false

examples:
  - |
    serial {
        display {
            compatible = "qnap,a125";
            default-brightness = <0>;
        };
    };
