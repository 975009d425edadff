# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7032 character panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  An HD44780 with I2C built in, which makes the voltage for its own glass.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#
  - $ref: monolcd,backlight.yaml#

properties:
  compatible:
    const: monolcd,hd44780-st7032

  reg:
    maxItems: 1

  monolcd,booster:
    description:
      Doubles the supply, as a module on 3.3 V needs. Above 3.5 V it harms the
      chip.
    type: boolean

  monolcd,contrast:
    description: By default 36, or 32 with the booster.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  monolcd,glyphs:
    description: How many user glyphs the module's maker has left it.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "monolcd,hd44780-st7032";
            reg = <0x3e>;
            monolcd,booster;
        };
    };
