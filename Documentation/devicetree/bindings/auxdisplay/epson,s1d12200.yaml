# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/epson,s1d12200.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Epson S1D12000 series character LCD controllers

maintainers:
  - The epson-lcd project <maintainers@users.noreply.epsonlcd.example>

description:
  Controllers for up to four lines of 12 or 16 characters, with symbols and
  static icons. They are write only, on SPI or on an 8-bit or 4-bit parallel bus
  made of GPIOs. Each part has an S1D number and an older SED number.

properties:
  compatible:
    enum:
      - epson,s1d12200
      - epson,s1d12201
      - epson,s1d12202
      - epson,s1d12205
      - epson,s1d12210
      - epson,s1d12300
      - epson,s1d12301
      - epson,s1d12302
      - epson,s1d12303
      - epson,s1d12304
      - epson,s1d12305
      - epson,s1d12400
      - epson,s1d12401
      - epson,s1d12402
      - epson,sed1220
      - epson,sed1221
      - epson,sed1222
      - epson,sed1225
      - epson,sed122a
      - epson,sed1230
      - epson,sed1231
      - epson,sed1232
      - epson,sed1233
      - epson,sed1234
      - epson,sed1235
      - epson,sed1240
      - epson,sed1241
      - epson,sed1242

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Width of the glass in characters. Defaults to the part's.
    minimum: 1
    maximum: 16

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Height of the glass in characters. Defaults to the part's.
    minimum: 1
    maximum: 4

  epson,rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The chip's mask ROM. The default is what the first two share, which is
      ASCII without the backslash and the tilde.
    enum: [ascii, jis, gsm]

  epson,rom-map:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    description:
      The characters in the chip's mask ROM, as runs; ASCII is <0x20 0x20 95>.
      This overrides epson,rom. It must include the space. The codes below 4 (6
      on the S1D1240x) show user glyphs and cannot be used. Where runs overlap,
      the first one counts.
    minItems: 1
    maxItems: 256
    items:
      items:
        - description: Unicode code point of the run's first character
          minimum: 0x20
          maximum: 0x10ffff
        - description: its code in the ROM
          minimum: 4
          maximum: 255
        - description: number of characters in the run
          minimum: 1
          maximum: 252

  epson,option-rom:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Which of the four option ROMs supplies 96 of the codes.
    minimum: 1
    maximum: 4
    default: 1

  epson,external-resistors:
    type: boolean
    description:
      Resistors on the VR pin set the regulator's ratio, not the built-in ones.

  epson,high-power:
    type: boolean
    description: Run the power circuits in high power mode, for a heavy glass.

  cs-gpios:
    maxItems: 1

  enable-gpios:
    maxItems: 1

  wr-gpios:
    maxItems: 1

  rd-gpios: false
  select-gpios: false

required:
  - compatible

allOf:
  - $ref: /schemas/display/epson,lcd-common.yaml#

  # S1D1220x and S1D12210, but not S1D12205
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12200
              - epson,s1d12201
              - epson,s1d12202
              - epson,s1d12210
              - epson,sed1220
              - epson,sed1221
              - epson,sed1222
              - epson,sed122a
    then:
      properties:
        epson,segment-reverse: false

  # S1D12205
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12205
              - epson,sed1225
    then:
      properties:
        epson,power-circuits:
          enum: [internal, external]

  # S1D1230x
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12300
              - epson,s1d12301
              - epson,s1d12302
              - epson,s1d12303
              - epson,s1d12304
              - epson,s1d12305
              - epson,sed1230
              - epson,sed1231
              - epson,sed1232
              - epson,sed1233
              - epson,sed1234
              - epson,sed1235
    then:
      properties:
        epson,contrast:
          maximum: 15
        epson,common-reverse: false
        epson,segment-reverse: false
        epson,external-clock: false
    else:
      properties:
        epson,contrast:
          maximum: 31

  # S1D1240x
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12400
              - epson,s1d12401
              - epson,s1d12402
              - epson,sed1240
              - epson,sed1241
              - epson,sed1242
    then:
      properties:
        epson,bias:
          enum: [1/5, 1/4]
        epson,regulator-ratio:
          description: Defaults to 0 for two lines, 1 for three and 2 for four.
          maximum: 3
    else:
      properties:
        epson,bias: false
        epson,regulator-ratio: false
        epson,external-resistors: false
        epson,high-power: false
        epson,option-rom: false

  # Parts with 16 columns
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12303
              - epson,s1d12400
              - epson,s1d12401
              - epson,s1d12402
              - epson,sed1233
              - epson,sed1240
              - epson,sed1241
              - epson,sed1242
    then:
      properties:
        display-width-chars:
          maximum: 16
    else:
      properties:
        display-width-chars:
          maximum: 12

  # Parts with two lines
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12201
              - epson,s1d12202
              - epson,s1d12210
              - epson,s1d12302
              - epson,s1d12303
              - epson,s1d12305
              - epson,s1d12402
              - epson,sed1221
              - epson,sed1222
              - epson,sed122a
              - epson,sed1232
              - epson,sed1233
              - epson,sed1235
              - epson,sed1242
    then:
      properties:
        display-height-chars:
          maximum: 2

  # Parts with three lines
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d12200
              - epson,s1d12205
              - epson,s1d12301
              - epson,s1d12401
              - epson,sed1220
              - epson,sed1225
              - epson,sed1231
              - epson,sed1241
    then:
      properties:
        display-height-chars:
          maximum: 3

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "epson,s1d12400";
            reg = <0>;
            spi-max-frequency = <1000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            epson,bias = "1/5";
            epson,regulator-ratio = <2>;
            epson,contrast = <20>;

            led-0 {
                epson,output = "icon";
                epson,index = <0>;
                linux,default-trigger = "heartbeat";
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "epson,sed1230";
        data-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 10 GPIO_ACTIVE_LOW>;

        /* A "cellular" ROM, in which ASCII is moved up by four */
        epson,rom-map = <0x20 0x24 1>, <0x30 0x34 10>,
                        <0x41 0x45 26>, <0x61 0x65 26>;
    };
