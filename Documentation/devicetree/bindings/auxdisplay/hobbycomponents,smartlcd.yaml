# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hobbycomponents,smartlcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hobby Components SmartLCD

maintainers: []

description: |
  A 16x2 or 20x4 character LCD with a buzzer and an analogue input, which reads
  either a keypad of six buttons or a voltage. It works on an I2C bus, or on a
  UART with AT commands (MODE jumper off) or as a passive terminal (jumper on).

  A PCF8574 backpack looks alike and has the same address, so on I2C this node
  may describe one of those instead, with its sizes and properties.

properties:
  compatible:
    oneOf:
      - description: On I2C, or on a UART with the MODE jumper off
        const: hobbycomponents,smartlcd
      - description: On a UART with the MODE jumper on
        const: hobbycomponents,smartlcd-passive

  reg:
    description: 0x27 as shipped.
    maxItems: 1

  display-width-chars: true

  display-height-chars: true

  linear-layout: true

  pin-map:
    $ref: hit,hd44780-pcf8574.yaml#/properties/pin-map

  backlight-polarity:
    $ref: hit,hd44780-pcf8574.yaml#/properties/backlight-polarity

  write-only:
    $ref: hit,hd44780-pcf8574.yaml#/properties/write-only

  rom: true

  charset: true

  controller: true

  default-brightness:
    maximum: 10

  current-speed:
    enum: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]

  max-speed: true

  linux,keycodes:
    description:
      The codes of buttons 1 to 6. The default is KEY_BACK, KEY_SELECT,
      KEY_RIGHT, KEY_DOWN, KEY_UP and KEY_LEFT.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 6
    maxItems: 6
    items:
      maximum: 0x2ff

  autorepeat:
    description: A held button repeats.
    type: boolean

  hobbycomponents,no-keypad:
    description: No keypad is connected to the analogue input.
    type: boolean

  default-contrast:
    description: 200 as shipped.

  hobbycomponents,contrast:
    description: Another name for default-contrast.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  vref-supply:
    description:
      The reference of the analogue input, which is the display's supply.
      Without it, 5 V is assumed.

required:
  - compatible

allOf:
  - $ref: smartlcd-common.yaml#
  - $ref: hd44780-sizes.yaml#

  # On a UART it cannot be a PCF8574 backpack
  - if:
      not:
        required:
          - reg
    then:
      properties:
        display-width-chars:
          enum: [16, 20]
        pin-map: false
        backlight-polarity: false
        write-only: false
        controller: false
      if:
        properties:
          display-width-chars:
            const: 20
        required:
          - display-width-chars
      then:
        properties:
          display-height-chars:
            const: 4
        required:
          - display-height-chars
      else:
        properties:
          display-height-chars:
            const: 2

  - if:
      properties:
        compatible:
          contains:
            const: hobbycomponents,smartlcd-passive
    then:
      properties:
        reg: false
        default-brightness: false
        linux,keycodes: false
        autorepeat: false
        hobbycomponents,no-keypad: false
        default-contrast: false
        hobbycomponents,contrast: false
        vref-supply: false

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "hobbycomponents,smartlcd";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            default-contrast = <200>;
            linux,keycodes = <1 28 106 108 103 105>;
            autorepeat;
        };
    };

  - |
    serial {
        display {
            compatible = "hobbycomponents,smartlcd";
            current-speed = <19200>;
            max-speed = <57600>;
            hobbycomponents,no-keypad;
            vref-supply = <&vdd_5v0_reg>;
        };
    };
