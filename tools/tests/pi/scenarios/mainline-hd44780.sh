# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The HD44780 model under mainline's text driver, whose traffic this project did not write.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
# It switches the display on before it clears the RAM.
order excuse -
printf '\fWritten by mainline\nto the second row' >/dev/lcd
text text 'Written by mainline|to the second row|'

printf '\f\033[LG11f111111111111ff;\033[Lx22y1;\001!' >/dev/lcd
text glyph-and-address '|                      *!|'

printf '\033[LL\033[LL' >/dev/lcd
text shift '|                    *!|'

printf '\033[Ld' >/dev/lcd
state display-off off
