# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# kmscon on the character module. Its cursor is a solid block, which the ROM has.
# needs: kmscon
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
start kmscon --vt=2 --switchvt --gpus=all --no-hwaccel --font-engine=8x16 \
	--login -- /bin/sh -c 'printf "Hello, kmscon\n24x2 {text}"; sleep 1000'
sleep 3
text kmscon "$(printf 'Hello, kmscon|24x2 {text}\377|')"
stop
finish
