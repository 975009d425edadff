# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-screen.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every monolcd HD44780 panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  What an HD44780 takes on GPIOs and on a PCF8574 alike.

properties:
  display-width-chars:
    description: Cells in a row; at most 40 unless there is only one row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description: How far after the first and second rows the others start.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  monolcd,split-row:
    description: The one row is wired as two halves, like most 16x1 modules.
    type: boolean

  monolcd,font-5x10:
    description: Use the large font. One row only.
    type: boolean

  monolcd,ws0010:
    description: The controller is the WS0010 of an OLED module.
    type: boolean

  monolcd,rom:
    description:
      The character ROM. ascii is what all of them share. On a WS0010 this
      chooses the font table.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, western, cyrillic, st7032, ws0010-european, ascii]
    default: a00

  monolcd,exec-time-us:
    description: The wait after an instruction or a byte.
    minimum: 62
    default: 62

  monolcd,clear-time-us:
    description: The wait after Clear and Home.
    minimum: 3000
    maximum: 100000
    default: 3000

additionalProperties: true
