# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-mcp23s17.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on an MCP23S17

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The PiFace Control and Display. The chip's address pins are at 0.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#
  - $ref: monolcd,backpack.yaml#

properties:
  compatible:
    const: monolcd,hd44780-mcp23s17

  reg:
    maxItems: 1

  monolcd,backpack:
    description: The boards that have this chip.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pifacecad]

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 10000000

  monolcd,keyboard:
    description: The buttons are keys, which the console takes too.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@1 {
            compatible = "monolcd,hd44780-mcp23s17";
            reg = <0x1>;
            spi-max-frequency = <10000000>;
        };
    };
