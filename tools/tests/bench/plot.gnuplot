# SPDX-License-Identifier: GPL-2.0
set terminal pngcairo size 860,360 font "sans,10"
set title "Bus cycles for each step, at 128x64 on the same SPI pins (fewer is better)"
set style data histograms
set style histogram gap 1
set style fill solid noborder
set border 3
set tics nomirror
set yrange [0:*]
set key outside bottom horizontal
set offsets 0, 0, 100, 0
plot data using 2:xtic(1) title "monolcd" linecolor "#1f6f8b", \
     "" using 3 title "mainline ssd130x" linecolor "#b9b9b9", \
     "" using ($0 - 0.17):2:(sprintf("%.0f", $2)) with labels offset 0,0.6 font ",8" notitle, \
     "" using ($0 + 0.17):3:(sprintf("%.0f", $3)) with labels offset 0,0.6 font ",8" notitle
