# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,hd44780-aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  An HD44780 with I2C built in, as on Grove, Waveshare and DFRobot modules.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,hd44780-screen.yaml#

properties:
  compatible:
    const: monolcd,hd44780-aip31068

  reg:
    maxItems: 1

  monolcd,led-trigger:
    description:
      The name of an LED trigger to make. LEDs that have it follow the
      backlight, and keep their brightness while it is off.
    $ref: /schemas/types.yaml#/definitions/string

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "monolcd,hd44780-aip31068";
            reg = <0x3e>;
            monolcd,led-trigger = "monolcd-backlight";
        };
    };
