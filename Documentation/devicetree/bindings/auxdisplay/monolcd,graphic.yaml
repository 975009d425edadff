# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/monolcd,graphic.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties of monolcd panels with a framebuffer

maintainers:
  - The monolcd developers <maintainers@users.noreply.monolcd.example>

description:
  The sizes that a controller allows are in its own binding.

properties:
  monolcd,width:
    description: Dots across the glass, before any rotation.
    $ref: /schemas/types.yaml#/definitions/uint32

  monolcd,height:
    description: Dots down the glass, before any rotation.
    $ref: /schemas/types.yaml#/definitions/uint32

  width-mm:
    description: The width of the active area; 0 if unknown.
    maximum: 1000

  height-mm:
    description: The height of the active area; 0 if unknown.
    maximum: 1000

  rotation:
    description: Degrees counter-clockwise by which the panel is mounted.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  bits-per-pixel:
    description: The framebuffer's depth at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 16, 32]
    default: 1

  monolcd,fb-number:
    description:
      The least N of /dev/fbN; 0 by default with monolcd,console. Only
      Raspberry Pi kernels honour it.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 31
    default: 1

  monolcd,console:
    description: The framebuffer console may take the panel.
    type: boolean

  monolcd,no-hardware-scroll:
    description:
      The controller ignores its start line, so a picture that has moved is
      sent again.
    type: boolean

  monolcd,invert:
    description: Swap the dots that are on with those that are off.
    type: boolean

  monolcd,threshold:
    description: The brightness that divides on from off at 16 and 32 bits.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 255
    default: 128

  monolcd,dither:
    description: Show greys as patterns at 16 and 32 bits.
    type: boolean

additionalProperties: true
