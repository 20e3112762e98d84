# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Loading the test module runs its suites.
# shellcheck source=tools/testing/guest/lib.sh
. /lib.sh

for module in /lib/modules/*/monolcd-*.ko; do
	[ "${module##*-}" = kunit.ko ] || modprobe "$(basename "$module" .ko)"
done
check load-suites modprobe monolcd-kunit
leaks
check rmmod unload
echo @end
sleep 1
reboot -f
