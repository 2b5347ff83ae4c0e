# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hd44780-sizes.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The sizes of a character LCD with one HD44780

maintainers: []

description:
  8x1, 8x2, 16x1, 16x2, 16x4, 20x2, 20x4, 24x2 and 40x2, for the displays whose
  controller the host drives itself.

select: false

properties:
  display-width-chars:
    enum: [8, 16, 20, 24, 40]

  display-height-chars:
    enum: [1, 2, 4]

  linear-layout:
    description:
      The 16x1 display is one line to its controller. Most are two lines of
      eight characters, side by side.
    type: boolean

allOf:
  - if:
      properties:
        display-height-chars:
          const: 1
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          enum: [8, 16]

  - if:
      properties:
        display-height-chars:
          const: 4
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          enum: [16, 20]

  - if:
      required:
        - linear-layout
    then:
      properties:
        display-width-chars:
          const: 16
        display-height-chars:
          const: 1
      required:
        - display-height-chars

additionalProperties: true
