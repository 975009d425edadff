# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,parallel-bus.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The 6800-style bus of a monolcd panel

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The bus is made of GPIOs. Its times default to the controller's own limits,
  and can be made longer but not shorter.

allOf:
  - $ref: monolcd,panel.yaml#
  - $ref: monolcd,backlight.yaml#

properties:
  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 where the controller allows it.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description: E, active high. A 40x4 character module has two, upper first.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: RS, also called D/I. Active high on every controller.
    maxItems: 1

  rw-gpios:
    description: R/W, active high. Held low without monolcd,busy-flag.
    maxItems: 1

  direction-gpios:
    description:
      A level shifter's direction; asserted while the module drives the bus.
    maxItems: 1

  monolcd,busy-flag:
    description:
      The host can take the module's output voltage, so the busy flag
      measures the waits and RAM is read back.
    type: boolean

  monolcd,poll-every-byte:
    description:
      With monolcd,busy-flag, poll after every byte instead of after some.
    type: boolean

  monolcd,address-setup-ns:
    description: From RS, R/W and the chip selects to E rising (tAS).
    maximum: 100000

  monolcd,address-hold-ns:
    description: From E falling to a change of those lines (tAH).
    maximum: 100000

  monolcd,data-setup-ns:
    description: From the data lines to E falling (tDSW).
    maximum: 100000

  monolcd,data-hold-ns:
    description: From E falling to a change of the data lines (tDHW).
    maximum: 100000

  monolcd,enable-high-ns:
    description: How long E is high.
    maximum: 100000

  monolcd,enable-low-ns:
    description: How long E is low.
    maximum: 100000

  monolcd,cycle-ns:
    description: From one rising edge of E to the next.
    maximum: 100000

  monolcd,read-delay-ns:
    description: From E rising to valid data from the module (tDDR).
    maximum: 100000

dependencies:
  monolcd,busy-flag: [rw-gpios]

required:
  - data-gpios
  - enable-gpios
  - rs-gpios

additionalProperties: true
