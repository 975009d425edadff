# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-mcp23017.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on an MCP23017

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  A plate's buttons become an input device, and its colours three LEDs.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#
  - $ref: monolcd,backpack.yaml#

properties:
  compatible:
    const: monolcd,hd44780-mcp23017

  reg:
    maxItems: 1

  monolcd,backpack:
    description: The boards that have this chip.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [adafruit, sainsmart, bare]

  monolcd,keyboard:
    description: The buttons are keys, which the console takes too.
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
            compatible = "monolcd,hd44780-mcp23017";
            reg = <0x20>;
            monolcd,keyboard;
        };
    };
