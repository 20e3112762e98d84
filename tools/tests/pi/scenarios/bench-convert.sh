# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Loading the benchmark module prints its figures.

modprobe monolcd-bench
dmesg -c | sed -n 's/.*\(figure \)/@print \1/p'
