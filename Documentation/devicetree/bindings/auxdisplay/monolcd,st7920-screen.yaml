# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,st7920-screen.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every monolcd ST7920 panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  What an ST7920 takes on GPIOs and on SPI alike. The glass is 128x64, or 32
  dots high.

allOf:
  - $ref: monolcd,graphic.yaml#

properties:
  reset-gpios:
    description: Active low.
    maxItems: 1

  monolcd,width:
    description: Dots across the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [128, 144, 160, 176, 192, 208, 224, 240, 256]

  monolcd,height:
    description: Dots down the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [32, 64]

  monolcd,fast-timing:
    description: Wait less between data bytes than the datasheet asks.
    type: boolean

  monolcd,character-mode:
    description: Use the controller's own text mode, with no framebuffer.
    type: boolean

  monolcd,exec-time-us:
    description: The wait after an instruction or a byte.
    minimum: 83
    default: 83

  monolcd,clear-time-us:
    description: The wait after Clear.
    minimum: 10000
    maximum: 100000
    default: 10000

additionalProperties: true
