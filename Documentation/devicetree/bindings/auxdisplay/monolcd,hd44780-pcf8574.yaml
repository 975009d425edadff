# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on a PCF8574 backpack

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The usual I2C backpack.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#
  - $ref: monolcd,backpack.yaml#

properties:
  compatible:
    const: monolcd,hd44780-pcf8574

  reg:
    maxItems: 1

  monolcd,backpack:
    description: The boards that have this chip.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ywrobot, lcm1602, mjkdz, lcdxio]

patternProperties:
  "^monolcd,.*-bit$":
    maximum: 7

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
        };
    };
