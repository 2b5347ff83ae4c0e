# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/smartlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCDs on an I2C bus, a UART or GPIOs

maintainers: []

description:
  An HD44780 or one of its kin, on an I2C bus, a UART or GPIOs. None of
  them can report its size or its character ROM. Each display's own binding
  narrows these properties to what it can do.

select: false

properties:
  reg:
    description: The address, on an I2C bus.
    items:
      - minimum: 0x08
        maximum: 0x77

  display-width-chars:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40
    default: 16

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 2

  rom:
    description:
      The character ROM of the controller. The default is a00, or the model's
      own.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, st7032, st7066-0b]

  charset:
    description:
      How the bytes that programs write become characters. With auto they are
      UTF-8, with raw they are codes of the ROM, and any other name is that of a
      single-byte character set, such as iso8859-15.
    $ref: /schemas/types.yaml#/definitions/string
    default: auto

  controller:
    description:
      The chip on the module, where the host drives its pins. Winstar's OLEDs
      have a ws0010, which must be started in another way.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ws0010]
    default: hd44780

  default-contrast:
    description:
      The contrast to start with, where higher is stronger. Without it, a display
      that stores its contrast keeps that.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  default-brightness:
    description:
      The backlight level to start with, in the display's own steps. The default
      is the highest.
    $ref: /schemas/types.yaml#/definitions/uint32

  current-speed:
    description:
      On a UART, the baud rate that the display is set to. The default is the
      one that the model comes with, which is mostly 9600.
    $ref: /schemas/types.yaml#/definitions/uint32

  max-speed:
    description:
      On a UART, the highest baud rate that the port and the wiring can carry.
      The display is never moved to a higher one. It must not be below
      current-speed.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1200

if:
  required:
    - reg
then:
  properties:
    current-speed: false
    max-speed: false

additionalProperties: true
