# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,st7920.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ST7920 graphic panel on GPIOs

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The Sitronix ST7920. The size is 128x64 by default, and 144x32 for the
  CFAG14432C.

allOf:
  - $ref: monolcd,parallel-bus.yaml#
  - $ref: monolcd,st7920-screen.yaml#

properties:
  compatible:
    oneOf:
      - const: monolcd,st7920
      - items:
          - const: crystalfontz,cfag14432c
          - const: monolcd,st7920

  enable-gpios:
    maxItems: 1

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "crystalfontz,cfag14432c", "monolcd,st7920";
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>,
                     <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>,
                     <&gpio 25 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
    };
