#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# stage-python.sh FOLDER: lays out the Python package in FOLDER/monolcd.
set -eu

package=$(dirname "$0")/../../python/monolcd
install -D -m 644 -t "$1/monolcd" "$package"/*.py "$package/py.typed"
