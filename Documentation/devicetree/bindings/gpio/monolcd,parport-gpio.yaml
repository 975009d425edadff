# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/gpio/monolcd,parport-gpio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: PC parallel port as a GPIO controller

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  Any port of the kernel's parport layer. A line's number is its pin on the
  DB25 connector, and its value is the level there. Pins 1-9, 14, 16 and 17
  are outputs and 10-13 and 15 inputs. On a bidirectional port, 2-9 can be
  inputs too, all at once.

properties:
  compatible:
    const: monolcd,parport-gpio

  monolcd,port:
    description: N of parportN.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15
    default: 0

  gpio-controller: true

  "#gpio-cells":
    const: 2

required:
  - compatible
  - gpio-controller
  - "#gpio-cells"

additionalProperties: false

examples:
  - |
    gpio {
        compatible = "monolcd,parport-gpio";
        monolcd,port = <1>;
        gpio-controller;
        #gpio-cells = <2>;
    };
