# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,st7920-serial.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7920 graphic panel in serial mode on GPIOs

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The Sitronix ST7920 with its PSB pin low. The pins have the names that are
  printed on the module. The size is 128x64 by default.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,backlight.yaml#
  - $ref: monolcd,st7920-screen.yaml#

properties:
  compatible:
    const: monolcd,st7920-serial

  rs-gpios:
    description: The chip select, active high.
    maxItems: 1

  rw-gpios:
    description: The data.
    maxItems: 1

  enable-gpios:
    description: The clock.
    maxItems: 1

  monolcd,address-setup-ns:
    description: From the chip select and the data to the clock rising.
    maximum: 100000

  monolcd,enable-high-ns:
    description: How long the clock is high.
    maximum: 100000

  monolcd,enable-low-ns:
    description: How long the clock is low.
    maximum: 100000

required:
  - compatible
  - rs-gpios
  - rw-gpios
  - enable-gpios

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "monolcd,st7920-serial";
        rs-gpios = <&gpio 23 0>;
        rw-gpios = <&gpio 24 0>;
        enable-gpios = <&gpio 25 0>;
    };
