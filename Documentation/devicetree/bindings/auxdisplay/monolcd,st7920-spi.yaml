# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,st7920-spi.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7920 graphic panel on SPI

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The Sitronix ST7920 with its PSB pin low. The size is 128x64 by default.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,backlight.yaml#
  - $ref: monolcd,st7920-screen.yaml#

properties:
  compatible:
    const: monolcd,st7920-spi

  reg:
    maxItems: 1

  spi-cs-high:
    description: The chip select is active high.
    type: boolean

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 1600000

required:
  - compatible
  - reg
  - spi-cs-high

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "monolcd,st7920-spi";
            reg = <0>;
            spi-cs-high;
            spi-max-frequency = <1000000>;
        };
    };
