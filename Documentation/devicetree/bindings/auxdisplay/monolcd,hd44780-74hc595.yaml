# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-74hc595.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on a 74HC595

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  Chip select is the latch clock.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#
  - $ref: monolcd,backpack.yaml#

properties:
  compatible:
    const: monolcd,hd44780-74hc595

  reg:
    maxItems: 1

  monolcd,backpack:
    description: The boards that have this chip.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [adafruit]

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 10000000

patternProperties:
  "^monolcd,.*-bit$":
    maximum: 7

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "monolcd,hd44780-74hc595";
            reg = <0x0>;
            spi-max-frequency = <2000000>;
        };
    };
