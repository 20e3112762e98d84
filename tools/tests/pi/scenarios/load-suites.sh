# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Loading the test module runs its suites.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

for module in /lib/modules/*/monolcd-*.ko; do
	[ "${module##*-}" = kunit.ko ] || modprobe "$(basename "$module" .ko)"
done

# The DRM core oopses on its own if it cannot make a minor's device, so spare it that.
failslab=/sys/kernel/debug/failslab
grep -A1 ' drm_sysfs_minor_alloc$' /proc/kallsyms | cut -d' ' -f1 >/tmp/range
echo "0x$(head -n 1 /tmp/range)" >$failslab/reject-start
echo "0x$(tail -n 1 /tmp/range)" >$failslab/reject-end
echo N >$failslab/ignore-gfp-wait
echo 0 >$failslab/verbose

check load-suites modprobe monolcd-kunit
leaks
check rmmod unload
coverage
echo @end
sleep 1
reboot -f
