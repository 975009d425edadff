# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,backlight.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The backlight of a monolcd panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  Either a pin that switches it, or a backlight device.

properties:
  backlight-gpios:
    description: Asserted while the backlight is on.
    maxItems: 1

  backlight:
    description: A backlight device, such as a pwm-backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

allOf:
  - not:
      required:
        - backlight
        - backlight-gpios

additionalProperties: true
