# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on a PCF8574 backpack

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The expander belongs to the panel, and is not offered as a GPIO controller.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#

properties:
  compatible:
    const: monolcd,hd44780-pcf8574

  reg:
    maxItems: 1

  monolcd,backpack:
    description: The board's pin map.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ywrobot, lcm1602, mjkdz, lcdxio]
    default: ywrobot

  monolcd,d4-bit:
    description: The PCF8574 pin of DB4, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,d5-bit:
    description: The PCF8574 pin of DB5, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,d6-bit:
    description: The PCF8574 pin of DB6, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,d7-bit:
    description: The PCF8574 pin of DB7, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,enable-bit:
    description: The PCF8574 pin of E, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,rs-bit:
    description: The PCF8574 pin of RS, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,rw-bit:
    description: The PCF8574 pin of R/W, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,backlight-bit:
    description: The PCF8574 pin of the backlight, in place of the preset's.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  monolcd,backlight-active-low:
    description: A low level turns the backlight on.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "monolcd,hd44780-pcf8574";
            reg = <0x20>;
            monolcd,backpack = "mjkdz";
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
