# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/epson,lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of Epson's small LCD controllers

maintainers:
  - The epson-lcd project <maintainers@users.noreply.epsonlcd.example>

description:
  A controller is either a child of an SPI controller, or a platform node whose
  data-gpios and strobes make an 8080 or 6800 parallel bus.

properties:
  reg:
    maxItems: 1

  spi-cpol: true
  spi-cpha: true

  dc-gpios:
    description: The A0 line; high selects data.
    maxItems: 1

  reset-gpios:
    description: The RES line, flagged with the level that resets the chip.
    maxItems: 1

  vdd-supply:
    description: The logic supply.

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The backlight behind the glass.

  data-gpios:
    description: D0 to D7, or D4 to D7 for the 4-bit bus of a character part.
    minItems: 4
    maxItems: 8

  wr-gpios:
    description: The 8080 bus's /WR, flagged active low.
    maxItems: 1

  rd-gpios:
    description: The 8080 bus's /RD, flagged active low, unless tied high.
    maxItems: 1

  enable-gpios:
    description: The 6800 bus's E.
    maxItems: 1

  rw-gpios:
    description: The 6800 bus's R/W, active for a read, unless tied low.
    maxItems: 1

  cs-gpios:
    description:
      The parallel bus's chip select, unless tied active. With two, there are
      two chips behind the glass, and the first drives its left side.
    minItems: 1
    maxItems: 2

  epson,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The electronic volume. Higher is always more drive, also where the
      register counts down. The default is mid-scale.
    maximum: 127

  epson,bias:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The bias ratio as the manual prints it, such as "1/9". The default is
      the part's reset value.

  epson,regulator-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The register value of the V5 resistor ratio or the V3 range. The default
      suits the part's duty.
    maximum: 7

  epson,power-circuits:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The chip's power circuits that the module uses; the board supplies the
      rest. "internal" is booster, regulator and follower, "external" is none.
      A pair of S1D15721 defaults to "external".
    enum: [internal, regulator-follower, follower, external]
    default: internal

  epson,external-clock:
    type: boolean
    description: The board supplies the display clock.

  epson,segment-reverse:
    type: boolean
    description: The glass is wired with its segments from right to left.

  epson,common-reverse:
    type: boolean
    description: The glass is wired with its commons from bottom to top.

  epson,discharge-time-ms:
    description:
      The time that the drive voltages take to fall below the threshold of the
      glass once the chip has been stopped. The supply must stay on until then.
    default: 100
    minimum: 1
    maximum: 30000

  epson,refresh-interval-ms:
    description:
      The period of rewriting registers and RAM, which undoes the effects of
      electrical noise. 0 is never.
    default: 2000
    oneOf:
      - const: 0
      - minimum: 10
        maximum: 3600000

patternProperties:
  "^led-[0-9a-f]+$":
    description: An on/off output of the controller that serves as an LED.
    type: object
    $ref: /schemas/leds/common.yaml#
    unevaluatedProperties: false

    properties:
      epson,output:
        $ref: /schemas/types.yaml#/definitions/string
        description: The kind of output.
        enum: [icon, indicator, symbol, signal, led]

      epson,index:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Which one of that kind.
        default: 0

    required:
      - epson,output

dependencies:
  spi-cpol: [spi-cpha]
  spi-cpha: [spi-cpol]
  wr-gpios: [data-gpios]
  enable-gpios: [data-gpios]
  cs-gpios: [data-gpios]
  rd-gpios: [wr-gpios]
  rw-gpios: [enable-gpios]

allOf:
  - if:
      required:
        - data-gpios
    then:
      properties:
        reg: false
      oneOf:
        - required:
            - wr-gpios
        - required:
            - enable-gpios
    else:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      required:
        - reg

additionalProperties: true
