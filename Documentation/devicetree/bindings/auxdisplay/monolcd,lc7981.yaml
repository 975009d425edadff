# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,lc7981.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LC7981 graphic panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The Sanyo LC7981 or Hitachi HD61830.

allOf:
  - $ref: monolcd,parallel-bus.yaml#
  - $ref: monolcd,graphic.yaml#

properties:
  compatible:
    oneOf:
      - const: monolcd,lc7981
      - items:
          - const: crystalfontz,cfag16080a
          - const: monolcd,lc7981

  data-gpios:
    minItems: 8
    maxItems: 8

  enable-gpios:
    maxItems: 1

  cs-gpios:
    description: Active low.
    maxItems: 1

  reset-gpios:
    description: Active low.
    maxItems: 1

  display-off-gpios:
    description: DISOFF, active low.
    maxItems: 1

  monolcd,width:
    description: Dots across the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240]
    default: 160

  monolcd,height:
    description: Dots down the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 128
    default: 80

  monolcd,dual-scan:
    description: The glass is scanned as two halves, so the duty is halved.
    type: boolean

  monolcd,ram-size:
    description:
      Bytes of RAM that scrolling may use. By default, the least power of two
      that holds a frame.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 65536

  monolcd,character-mode:
    description: Use the controller's own text mode, with no framebuffer.
    type: boolean

  monolcd,exec-time-us:
    description: The wait after an instruction or a byte.
    minimum: 6
    default: 20

  monolcd,address-setup-ns:
    description: From RS, R/W and CS to the rise of E.
    minimum: 90
    default: 140

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "crystalfontz,cfag16080a", "monolcd,lc7981";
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
        reset-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        rotation = <180>;
    };
