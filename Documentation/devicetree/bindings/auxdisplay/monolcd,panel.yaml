# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of every monolcd panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  What all the panels take, whatever their controller and wiring.

properties:
  label:
    description:
      Names the panel in /dev/monolcd/. By default, the first compatible
      string without its vendor.
    pattern: "^[A-Za-z0-9._-]{1,31}$"

  refresh-interval-ms:
    description:
      How often registers and RAM are sent again; 0 for never, which is the
      default for a WS0010.
    default: 10000
    # Newer dt-schema exempts this name from the type that its unit implies.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/uint32-array
        const: 0
      - $ref: /schemas/types.yaml#/definitions/uint32-array
        minimum: 100
        maximum: 3600000

  monolcd,max-frame-rate:
    description: The most updates in a second; 0 for no limit.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 1000
    default: 60

  monolcd,max-cpu-percent:
    description:
      The most of one CPU that sending may take in any second. The default is
      100 if monolcd,max-frame-rate is given.
    minimum: 1
    maximum: 100
    default: 33

  monolcd,exec-time-us:
    description:
      The wait after an instruction or a byte. Each controller has its own
      minimum and default.
    maximum: 10000

  monolcd,text-number:
    description: N of /dev/lcdN; 0 is /dev/lcd.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  monolcd,banner:
    description: The text shown until the text device is first opened.
    $ref: /schemas/types.yaml#/definitions/string

  monolcd,no-banner:
    description: Start with a blank screen.
    type: boolean

  monolcd,charset:
    description: How the text device reads bytes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [auto, utf-8, raw, latin-1]
    default: auto

  monolcd,shutdown:
    description:
      What the panel is left with when the system goes down. That is a lit
      message, a dark and blank glass, or what it shows.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [message, dark, keep]
    default: message

  monolcd,terminal:
    description: The text device wraps and scrolls.
    type: boolean

additionalProperties: true
