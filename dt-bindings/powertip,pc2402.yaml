# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/powertip,pc2402.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Powertip PC2402 and other HD44780 character modules

maintainers:
  - The monolcd developers <monolcd@example.org>

allOf:
  - $ref: monolcd-common.yaml#

properties:
  compatible:
    const: powertip,pc2402

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select, flagged active high.
    maxItems: 1

  enable-gpios:
    description:
      E of the 6800 bus, flagged active high. A module of more than 80 characters has a second,
      for its lower two rows.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: R/W, flagged active high, unless it is grounded. It is held low.
    maxItems: 1

  display-width-chars:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 40
    default: 24

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]
    default: 2

  hit,single-run:
    description:
      The one row is at addresses 00 and up, not in two halves at 00 and 40. A row of 8
      characters, or of an odd number, always is.
    type: boolean

  clock-frequency:
    description: The oscillator, which sets the wait after each byte.
    minimum: 100000
    maximum: 400000
    default: 180000

  hit,rom:
    description:
      The character ROM, which is Japanese, European or Cyrillic. Without this, only the codes
      on which the first and the last agree are used.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]

  hit,rom-a02:
    description: The same as hit,rom = "a02".
    type: boolean

  monolcd,preferred-mode:
    description: 0 prefers cells of 8x8 pixels, 1 of 8x16, and 2 of 5x8.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2]
    default: 0

  backlight: true
  power-supply: true
  width-mm: true
  height-mm: true

patternProperties:
  '^overlay-line@': true
  '^monolcd,(threshold|invert|fbdev-bpp|refresh-ms|max-fps|keep-on)$': true
  '^monolcd,no-(read-back|direct)$': true
  '^monolcd,(no-)?(console|desktop)$': true

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

additionalProperties: false

examples:
  - |
    display {
        compatible = "powertip,pc2402";
        data-gpios = <&gpio 20 0>, <&gpio 21 0>, <&gpio 22 0>, <&gpio 23 0>,
                     <&gpio 24 0>, <&gpio 25 0>, <&gpio 26 0>, <&gpio 27 0>;
        rs-gpios = <&gpio 16 0>;
        enable-gpios = <&gpio 13 0>;
    };
