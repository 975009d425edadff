# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on GPIOs

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The Hitachi HD44780 and its clones. The properties of hit,hd44780 keep their
  meaning. The size is 16x2 by default, and 20x4 for the CFAH2004A.

allOf:
  - $ref: monolcd,parallel-bus.yaml#
  - $ref: monolcd,hd44780-screen.yaml#

properties:
  compatible:
    oneOf:
      - const: monolcd,hd44780
      - items:
          - const: crystalfontz,cfah2004a
          - const: monolcd,hd44780

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "crystalfontz,cfah2004a", "monolcd,hd44780";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
    };
