# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Loading the test module runs its suites.
# shellcheck source=tools/testing/guest/lib.sh
. /lib.sh

for module in /lib/modules/*/monolcd-*.ko; do
	[ "${module##*-}" = kunit.ko ] || modprobe "$(basename "$module" .ko)"
done
echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
echo 0 >/sys/kernel/debug/failslab/verbose
check load-suites modprobe monolcd-kunit
leaks
check rmmod unload
coverage
echo @end
sleep 1
reboot -f
