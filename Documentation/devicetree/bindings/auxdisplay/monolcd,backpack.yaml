# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The pin map of a monolcd backpack or plate

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  Which pin of the expander has which signal. Bits 0-7 are port A, and 8-15 port
  B. The expander belongs to the panel, and is not offered as a GPIO controller.

properties:
  monolcd,backpack:
    description: The board's pin map. The first of each chip is its default.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ywrobot, lcm1602, mjkdz, lcdxio, adafruit, widehk, jeelabs,
           elecfreaks, mlt, sainsmart, bare, pifacecad]

  monolcd,d4-bit:
    description: The bit of DB4, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,d5-bit:
    description: The bit of DB5, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,d6-bit:
    description: The bit of DB6, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,d7-bit:
    description: The bit of DB7, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,enable-bit:
    description: The bit of E, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,rs-bit:
    description: The bit of RS, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,rw-bit:
    description: The bit of R/W, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,backlight-bit:
    description: The bit of the backlight, in place of the board's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,backlight-active-low:
    description: A low level turns the backlight on.
    type: boolean

additionalProperties: true
