# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What a status display needs: streams, regions side by side, sleep, the light and steps.
# needs: lcdctl loaders
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

PREVIEW=pe12864
coldplug
add_video_user

lcdctl clear
start lcdctl text --region 0,0,64,16
echo one >/tmp/input
order reads a-stream-draws-at-once one
for share in $(seq 10 10 90); do
	lcdctl bar "$share" --region 64,0,64,16 &
	echo "line $share" >/tmp/input
	wait $!
done
lcdctl -p $PREVIEW --preview /tmp/preview.pbm text --region 0,0,64,16 'line 80' 'line 90'
expect_preview regions-side-by-side bar 90 --region 64,0,64,16

check a-user-switches-off as_user lcdctl off
state off-sleeps asleep
state and-is-dark unlit
echo asleep >/tmp/input
state a-running-stream-leaves-it-off asleep
check a-user-switches-on as_user lcdctl on
state on-lights-it lit
order reads with-the-streams-last-line asleep
stop

check backlight-is-read says '^100$' as_user lcdctl backlight
check a-user-puts-it-out as_user lcdctl backlight off
state backlight-off unlit
lcdctl text Drawn
state drawing-leaves-it-off unlit
state the-picture-stays on
as_user lcdctl backlight +10
state any-step-lights-it lit
lcdctl backlight -10
check and-back says '^0$' lcdctl backlight
check backlight-range says 'takes 0 to 100' lcdctl backlight 101
lcdctl backlight 50%
state a-percentage lit

as_user lcdctl set contrast=+1
state contrast-steps-up 24,21
lcdctl set contrast=-3
state and-down 24,1e
check and-stops-at-the-ends lcdctl set contrast=-63 threshold=+200
check there says 'contrast=0 .*threshold=255' lcdctl list
check other-settings-need-root says 'without sudo' as_user lcdctl set contrast=9 invert=on
check and-then-none-changes says contrast=0 lcdctl list
chmod 600 /dev/fb0
for command in 'backlight off' 'set contrast=9' 'screenshot -'; do
	# shellcheck disable=SC2086 # a list
	check "only-video-may-${command% *}" says video as_user lcdctl $command
done
check a-bad-step says 'a step of contrast takes' lcdctl set contrast=+x
finish
