# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,ks0108.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: KS0108 graphic panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  One to three KS0108 or NT7108 chips side by side, each with 64x64 dots.

allOf:
  - $ref: monolcd,parallel-bus.yaml#
  - $ref: monolcd,graphic.yaml#

properties:
  compatible:
    oneOf:
      - const: monolcd,ks0108
      - items:
          - enum:
              - agt,agm12864a
              - winstar,wg12864b
          - const: monolcd,ks0108

  data-gpios:
    minItems: 8
    maxItems: 8

  enable-gpios:
    maxItems: 1

  cs-gpios:
    description: The chip selects, left to right, with their polarity.
    minItems: 1
    maxItems: 3

  reset-gpios:
    description: Active low.
    maxItems: 1

  monolcd,cs-codes:
    description:
      For each chip, left to right, the cs-gpios that select it; bit 0 is the
      first. By default each chip has a line of its own.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 3
    items:
      maximum: 7

  monolcd,swap-halves:
    description: The chips are in the reverse order.
    type: boolean

  monolcd,width:
    description: Dots across the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [64, 128, 192]
    default: 128

  monolcd,height:
    description: Dots down the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 64

  monolcd,exec-time-us:
    description: The wait after an instruction or a byte.
    minimum: 12
    default: 20

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "winstar,wg12864b", "monolcd,ks0108";
        data-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>,
                     <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 18 GPIO_ACTIVE_HIGH>,
                     <&gpio 27 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>,
                     <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>,
                     <&gpio 25 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 12 GPIO_ACTIVE_LOW>,
                   <&gpio 7 GPIO_ACTIVE_LOW>;
    };
