# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A tree that names the GPIOs of an expander's own driver.
# needs: lcdctl expander_gpios
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
lcdctl text one two three four
text text 'one|two|three|four|'
check through-gpiolib says 'bus: *gpiolib' lcdctl list
check its-lines-are-not-taken-for-the-pis says ' E +P2 +the expander' lcdctl wiring
finish
