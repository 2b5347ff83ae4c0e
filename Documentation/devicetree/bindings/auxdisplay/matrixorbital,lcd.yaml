# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/matrixorbital,lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Matrix Orbital's serial displays, and Adafruit's USB and serial backpack

maintainers: []

description:
  Character LCDs on a UART, with much the same commands. Matrix Orbital's come
  at 19200 baud and may have a keypad. Adafruit's comes at 9600, and its light
  is on or off.

properties:
  compatible:
    enum:
      - adafruit,usb-serial-lcd
      - matrixorbital,lcd

  display-width-chars:
    enum: [16, 20, 40]

  display-height-chars:
    enum: [2, 4]

  rom: true

  charset: true

  default-brightness:
    maximum: 255

  default-contrast: true

  current-speed:
    enum: [9600, 19200, 38400, 57600, 115200]

  max-speed: true

  linux,keycodes:
    description:
      The codes of the keys that send A to Y. The default is KEY_LEFT, KEY_RIGHT,
      KEY_UP, KEY_DOWN, KEY_SELECT, KEY_BACK, and then KEY_MACRO7 to KEY_MACRO25.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 25
    maxItems: 25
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

  - if:
      properties:
        compatible:
          contains:
            const: adafruit,usb-serial-lcd
    then:
      properties:
        display-width-chars:
          enum: [16, 20]
        default-brightness:
          maximum: 1
        linux,keycodes: false
        autorepeat: false
        hobbycomponents,no-keypad: false

additionalProperties: false

examples:
  - |
    serial {
        display {
            compatible = "matrixorbital,lcd";
            display-width-chars = <20>;
        };
    };
