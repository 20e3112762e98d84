# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The console on the character module, in every colour and attribute.
# needs: lcdctl
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
run colours

console '\033[2J\033[H\033[1;32mme@box\033[m:\033[1;34m/src\033[m \033[31mfailed\033[m'
text prompt 'me@box:/src failed||'
console '\033[2J\033[H\033[7mThe quick brown fox jumps over\033[m C:\134'
order letters reverse-video-leaves-a-slot-for-the-backslash 'The quick brown fox jump|s over C:*|'

lcdctl text 'From lcdctl'
text lcdctl 'From lcdctl||'
finish
