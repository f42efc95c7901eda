# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/epson,s1d10605.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Epson S1D1060x and S1D15000 series graphic LCD controllers

maintainers:
  - The epson-lcd project <maintainers@users.noreply.epsonlcd.example>

description:
  Dot matrix LCD drivers with their own display RAM, on a serial or an 8-bit
  parallel bus. The SED numbers are older names of the same chips. Avant's
  chips are clones of the S1D15200 and S1D15201, and the IST3020 is like an
  S1D15710. The other vendors' chips are clones of the S1D10605, and
  "sitronix,st7565" stands for any clone that has the booster command or ignores
  it.

properties:
  compatible:
    enum:
      - avant,sbn0080g
      - avant,sbn1661g
      - epson,s1d10605
      - epson,s1d10606
      - epson,s1d10607
      - epson,s1d10608
      - epson,s1d10609
      - epson,s1d15200
      - epson,s1d15201
      - epson,s1d15202
      - epson,s1d15300
      - epson,s1d15301
      - epson,s1d15302
      - epson,s1d15303
      - epson,s1d15304
      - epson,s1d15305
      - epson,s1d15600
      - epson,s1d15601
      - epson,s1d15605
      - epson,s1d15606
      - epson,s1d15607
      - epson,s1d15608
      - epson,s1d15609
      - epson,s1d15705
      - epson,s1d15707
      - epson,s1d15708
      - epson,s1d15710
      - epson,s1d15721
      - epson,sed1520
      - epson,sed1521
      - epson,sed1522
      - epson,sed1530
      - epson,sed1531
      - epson,sed1532
      - epson,sed1533
      - epson,sed1560
      - epson,sed1561
      - epson,sed1565
      - epson,sed1566
      - epson,sed1567
      - epson,sed1568
      - epson,sed1569
      - epson,sed1575
      - epson,sed1577
      - epson,sed1578
      - epson,sed157a
      - ist,ist3020
      - novatek,nt7534
      - samsung,ks0713
      - sitronix,st7565
      - sitronix,st7565p
      - sitronix,st7565r
      - sitronix,st7567a
      - sunplus,splc501c
      - ultrachip,uc1701x

  data-gpios:
    minItems: 8
    maxItems: 8

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How the glass is mounted, in degrees counter-clockwise. At 90, the top
      left of the picture is the top right of the glass.
    enum: [0, 90, 180, 270]
    default: 0

  io-channels:
    description: The ADC input that the temperature sensor's SVD2 pin feeds.
    maxItems: 1

  clocks:
    description:
      The display clock for an S1D1520x without an oscillator, into its CL pin.
      It runs from before the display goes on until it is off.
    maxItems: 1

  pwms:
    description:
      The same from a PWM, at the given period and half duty. Most such chips
      take 2 kHz.
    maxItems: 1

  width-mm:
    description:
      Of the glass's dots, before rotation. The default is 0.4 mm a dot.
    minimum: 1
    maximum: 1000

  height-mm:
    description: As width-mm.
    minimum: 1
    maximum: 1000

  epson,max-frame-rate-hz:
    description:
      The highest rate at which the glass is worth drawing on. The bus may
      allow less.
    minimum: 12
    maximum: 60
    default: 60

  epson,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Columns of the glass, before rotation. The default is all the segments, or
      the sum of epson,chip-widths. Without those, several chips share it evenly.
    minimum: 1

  epson,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Rows of the glass, before rotation. The default is all the commons that
      are driven. Where the chip has an icon row, one more makes that the last
      row of the picture.
    minimum: 1

  epson,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The RAM column at the left edge of the glass; 0 by default. With several
      chips, one value serves all, or each has its own.
    minItems: 1
    maxItems: 3
    items:
      maximum: 255

  epson,start-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The start line register value at which RAM line 0 is the top row.
    maximum: 159
    default: 0

  epson,row-map:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      For each row of a scrambled glass, from the top, the row that it is wired
      to, as numbered without a map. The number after the last common is the
      icon row. Each number is used at most once.
    minItems: 1
    maxItems: 81
    items:
      maximum: 80

  epson,column-map:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: As epson,row-map, for each column from the left.
    minItems: 1
    maxItems: 512
    items:
      maximum: 511

  epson,invert:
    type: boolean
    description: Reverse video, as suits negative glass.

  epson,secondary:
    type: boolean
    description:
      This SPI node is the second chip behind a glass. All else is described in
      the node that names it.

  epson,secondary-chip:
    $ref: /schemas/types.yaml#/definitions/phandle
    description:
      The SPI node of a second chip of the same kind, which drives the right
      side of the glass and shares A0 and reset.

  epson,primary-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Columns that the first of two chips drives. The default is half of
      epson,width, rounded up.
    minimum: 1

  epson,chip-widths:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      Columns that each of several chips drives, from the left. On the S1D1520x
      each may be up to 80, as the family's parts can be mixed behind one glass.
    minItems: 2
    maxItems: 3
    items:
      minimum: 1
      maximum: 256

  epson,chip-reverse:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      For each of several chips, from the left, 1 if its segments run the other
      way than epson,segment-reverse says.
    minItems: 2
    maxItems: 3
    items:
      enum: [0, 1]

  epson,duty:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The duty as the manual prints it, such as "1/32". An odd one has a line
      for the icon row. The default drives the most lines.

  epson,output-allocation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Bits D2 to D0 of the output status register, which says which of the
      chip's pins the glass uses as commons. With 7, all 166 are segments. A
      wrong value puts common waveforms on segment lines.
    maximum: 7

  epson,booster-ratio:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many times the booster's capacitors multiply the supply. The ST7567A
      takes 6 as 5, and the UC1701x needs no setting.
    minimum: 2
    maximum: 6
    default: 4

  epson,monochrome:
    type: boolean
    description: Binary mode, not four greys.

  epson,grey-pattern:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The grey pattern register. Its high hex digit, 2 to 6, is the level of
      the dark grey, and its low one, 1 to 6, that of the light grey.
    minimum: 0x21
    maximum: 0x66
    default: 0x52

  epson,display-lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Commons that are driven, the icon row apart.
    minimum: 4
    maximum: 80
    multipleOf: 4
    default: 80

  epson,start-block:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The block of four commons at which the scan starts.
    maximum: 19
    default: 0

  epson,oscillator-hz:
    description: The typical frequency of the built-in oscillator.
    enum: [420000, 345000, 303000, 264000, 248000, 223000, 206000, 189000,
           184000, 171000, 162000, 152000, 146000, 138000, 133000, 126000]
    default: 420000

  epson,n-line-inversion:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Lines after which the drive changes polarity, against crosstalk. By
      default it changes with each frame.
    minimum: 2
    maximum: 76

  epson,no-frame-inversion-overlap:
    type: boolean
    description: With n-line inversion, do not also invert with each frame.

  epson,mls-dispersion:
    type: boolean
    description:
      Spread the four selections of each line over the frame. This gives more
      contrast, but moving pictures may flicker.

  epson,dummy-period-off:
    type: boolean
    description: Drive the segments as unlit, not lit, in the dummy period.

  epson,temperature-gradient:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How fast the drive voltage falls as the chip warms, in parts per million
      for each degree Celsius.
    enum: [600, 800, 1000, 1100, 1300, 1500, 1700, 1800]
    default: 600

required:
  - compatible

dependentSchemas:
  clocks:
    properties:
      pwms: false
  epson,chip-widths:
    properties:
      epson,primary-width: false

allOf:
  - $ref: epson,lcd-common.yaml#

  - if:
      required:
        - epson,secondary
    then:
      properties:
        dc-gpios: false
        data-gpios: false
        epson,secondary-chip: false
    else:
      required:
        - dc-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d10605
              - epson,s1d15605
              - epson,sed1565
              - novatek,nt7534
              - samsung,ks0713
              - sitronix,st7565
              - sitronix,st7565p
              - sitronix,st7565r
              - sitronix,st7567a
              - sunplus,splc501c
              - ultrachip,uc1701x
    then:
      properties:
        epson,width:
          maximum: 264
        epson,primary-width:
          maximum: 132
        epson,height:
          maximum: 65
        epson,bias:
          enum: [1/9, 1/7]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d10606
              - epson,s1d15606
              - epson,sed1566
    then:
      properties:
        epson,width:
          maximum: 264
        epson,primary-width:
          maximum: 132
        epson,height:
          maximum: 49
        epson,bias:
          enum: [1/8, 1/6]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d10607
              - epson,s1d15607
              - epson,sed1567
    then:
      properties:
        epson,width:
          maximum: 264
        epson,primary-width:
          maximum: 132
        epson,height:
          maximum: 33
        epson,bias:
          enum: [1/6, 1/5]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d10608
              - epson,s1d15608
              - epson,sed1568
    then:
      properties:
        epson,width:
          maximum: 264
        epson,primary-width:
          maximum: 132
        epson,height:
          maximum: 55
        epson,bias:
          enum: [1/8, 1/6]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d10609
              - epson,s1d15609
              - epson,sed1569
    then:
      properties:
        epson,width:
          maximum: 264
        epson,primary-width:
          maximum: 132
        epson,height:
          maximum: 53
        epson,bias:
          enum: [1/8, 1/6]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15300
              - epson,sed1530
    then:
      properties:
        epson,width:
          maximum: 200
        epson,primary-width:
          maximum: 100
        epson,height:
          maximum: 33
        epson,bias:
          enum: [1/6, 1/5]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15301
              - epson,sed1531
    then:
      properties:
        epson,width:
          maximum: 264
        epson,primary-width:
          maximum: 132
        epson,height:
          maximum: 65
        epson,bias:
          enum: [1/8, 1/6]
        epson,common-reverse: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15302
              - epson,sed1532
    then:
      properties:
        epson,width:
          maximum: 200
        epson,primary-width:
          maximum: 100
        epson,height:
          maximum: 65
        epson,bias:
          enum: [1/8, 1/6]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15303
              - epson,sed1533
    then:
      properties:
        epson,width:
          maximum: 232
        epson,primary-width:
          maximum: 116
        epson,height:
          maximum: 17
        epson,bias:
          const: 1/5

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15304
    then:
      properties:
        epson,width:
          maximum: 248
        epson,primary-width:
          maximum: 124
        epson,height:
          maximum: 9
        epson,bias:
          const: 1/5

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15305
    then:
      properties:
        epson,width:
          maximum: 196
        epson,primary-width:
          maximum: 98
        epson,height:
          maximum: 35
        epson,bias:
          enum: [1/6, 1/5]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15300
              - epson,s1d15301
              - epson,s1d15302
              - epson,s1d15303
              - epson,s1d15304
              - epson,s1d15305
              - epson,sed1530
              - epson,sed1531
              - epson,sed1532
              - epson,sed1533
    then:
      properties:
        epson,contrast:
          maximum: 31
        epson,regulator-ratio: false
        epson,external-clock: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - avant,sbn1661g
              - epson,s1d15200
              - epson,sed1520
    then:
      properties:
        epson,primary-width:
          maximum: 61
        epson,height:
          maximum: 32
        epson,duty:
          enum: [1/16, 1/32]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - avant,sbn0080g
              - epson,s1d15201
              - epson,sed1521
    then:
      properties:
        epson,primary-width:
          maximum: 80
        epson,height:
          maximum: 32
        epson,duty:
          enum: [1/16, 1/32]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15202
              - epson,sed1522
    then:
      properties:
        epson,primary-width:
          maximum: 69
        epson,height:
          maximum: 16
        epson,duty:
          enum: [1/8, 1/16]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - avant,sbn0080g
              - avant,sbn1661g
              - epson,s1d15200
              - epson,s1d15201
              - epson,s1d15202
              - epson,sed1520
              - epson,sed1521
              - epson,sed1522
    then:
      properties:
        epson,width:
          maximum: 240
        epson,chip-widths:
          items:
            maximum: 80
        epson,start-line:
          maximum: 31
        epson,bias: false
        epson,common-reverse: false
        epson,contrast: false
        epson,power-circuits: false
        epson,regulator-ratio: false
      required:
        - data-gpios
    else:
      properties:
        clocks: false
        pwms: false
        cs-gpios:
          minItems: 1
          maxItems: 2
        enable-gpios:
          minItems: 1
          maxItems: 2
        rd-gpios:
          minItems: 1
          maxItems: 2
        wr-gpios:
          minItems: 1
          maxItems: 2
        epson,chip-reverse:
          maxItems: 2
        epson,chip-widths:
          maxItems: 2
        epson,column-offset:
          minItems: 1
          maxItems: 2

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15600
              - epson,sed1560
    then:
      properties:
        epson,height:
          maximum: 65
        epson,duty:
          enum: [1/48, 1/49, 1/64, 1/65]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15601
              - epson,sed1561
    then:
      properties:
        epson,height:
          maximum: 33
        epson,duty:
          enum: [1/24, 1/25, 1/32, 1/33]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15600
              - epson,s1d15601
              - epson,sed1560
              - epson,sed1561
    then:
      properties:
        epson,width:
          maximum: 166
        epson,contrast:
          maximum: 31
        epson,power-circuits:
          enum: [internal, external]
        cs-gpios:
          maxItems: 1
        enable-gpios:
          maxItems: 1
        rd-gpios:
          maxItems: 1
        wr-gpios:
          maxItems: 1
        epson,column-offset:
          maxItems: 1
        epson,bias: false
        epson,chip-reverse: false
        epson,chip-widths: false
        epson,external-clock: false
        epson,primary-width: false
        epson,regulator-ratio: false
        epson,secondary: false
        epson,secondary-chip: false
        select-gpios: false
      required:
        - epson,output-allocation
    else:
      properties:
        epson,output-allocation: false

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - avant,sbn0080g
                - avant,sbn1661g
                - epson,s1d15200
                - epson,s1d15201
                - epson,s1d15202
                - epson,s1d15600
                - epson,s1d15601
                - epson,sed1520
                - epson,sed1521
                - epson,sed1522
                - epson,sed1560
                - epson,sed1561
    then:
      properties:
        epson,duty: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15705
              - epson,sed1575
    then:
      properties:
        epson,width:
          maximum: 336
        epson,primary-width:
          maximum: 168
        epson,height:
          maximum: 65
        epson,bias:
          enum: [1/9, 1/7]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15707
              - epson,sed1577
    then:
      properties:
        epson,width:
          maximum: 400
        epson,primary-width:
          maximum: 200
        epson,height:
          maximum: 33
        epson,bias:
          enum: [1/6, 1/5]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15708
              - epson,sed1578
    then:
      properties:
        epson,width:
          maximum: 400
        epson,primary-width:
          maximum: 200
        epson,height:
          maximum: 17
        epson,bias:
          enum: [1/6, 1/5]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15710
              - epson,sed157a
    then:
      properties:
        epson,width:
          maximum: 448
        epson,primary-width:
          maximum: 224
        epson,height:
          maximum: 65
        epson,bias:
          enum: [1/9, 1/7]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - ist,ist3020
    then:
      properties:
        epson,width:
          maximum: 384
        epson,primary-width:
          maximum: 192
        epson,height:
          maximum: 65
        epson,bias:
          enum: [1/9, 1/7]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,s1d15705
              - epson,s1d15707
              - epson,s1d15708
              - epson,s1d15710
              - epson,sed1575
              - epson,sed1577
              - epson,sed1578
              - epson,sed157a
              - ist,ist3020
    then:
      properties:
        epson,n-line-inversion:
          maximum: 16

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - epson,s1d15705
                - epson,s1d15707
                - epson,s1d15708
                - epson,s1d15710
                - epson,s1d15721
                - epson,sed1575
                - epson,sed1577
                - epson,sed1578
                - epson,sed157a
                - ist,ist3020
    then:
      properties:
        epson,n-line-inversion: false

  - if:
      properties:
        compatible:
          contains:
            const: epson,s1d15721
    then:
      properties:
        epson,width:
          maximum: 512
        epson,primary-width:
          maximum: 256
        epson,height:
          maximum: 81
        epson,bias:
          enum: [1/8, 1/6.7, 1/5.3]
        epson,n-line-inversion:
          multipleOf: 4
    else:
      properties:
        epson,contrast:
          maximum: 63
        epson,start-line:
          maximum: 63
        epson,display-lines: false
        epson,dummy-period-off: false
        epson,grey-pattern: false
        epson,mls-dispersion: false
        epson,monochrome: false
        epson,no-frame-inversion-overlap: false
        epson,oscillator-hz: false
        epson,start-block: false
        epson,temperature-gradient: false
        io-channels: false

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - sitronix,st7565
                - sitronix,st7565p
                - sitronix,st7565r
                - sitronix,st7567a
                - ultrachip,uc1701x
    then:
      properties:
        epson,booster-ratio: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sitronix,st7565r";
            reg = <0>;
            spi-max-frequency = <4000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            epson,width = <128>;
            epson,segment-reverse;
            epson,bias = "1/9";
            epson,regulator-ratio = <7>;
            epson,contrast = <22>;

            led-0 {
                epson,output = "icon";
                epson,index = <5>;
                linux,default-trigger = "heartbeat";
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "epson,s1d15302";
            reg = <0>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            epson,secondary-chip = <&right_half>;
        };

        right_half: display@1 {
            compatible = "epson,s1d15302";
            reg = <1>;
            epson,secondary;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "epson,s1d15721";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 9 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 10 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 11 GPIO_ACTIVE_LOW>;
        io-channels = <&adc 0>;
        epson,width = <240>;
        epson,height = <64>;
        epson,column-offset = <8>;
        epson,common-reverse;
        epson,display-lines = <68>;
        epson,start-block = <2>;
        epson,regulator-ratio = <7>;
        epson,contrast = <10>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "epson,sed1520";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>, <&gpio 10 GPIO_ACTIVE_HIGH>,
                       <&gpio 11 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 500000 0>;
        epson,chip-widths = <60 80 20>;
        epson,column-offset = <20 0 19>;
        epson,segment-reverse;
    };
