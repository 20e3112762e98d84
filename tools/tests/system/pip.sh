#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# pip installs the Python package from a git URL into a virtual environment, as the manual says.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

need_packages git python3-pil python3-venv python3-setuptools-whl
[ "$(host_suite)" != bookworm ] || need_packages python3-wheel-whl
rm -rf "$OUT"/{clone,venv}
copy_sources "$OUT/clone"
cd "$OUT/clone"
git init -q
git add .
git -c user.name=test -c user.email=test@localhost commit -qm 'The sources'
/usr/bin/python3 -m venv --system-site-packages "$OUT/venv"

# Debian's own wheels stand in for the index.
check "the manual's command installs it" \
	env PATH="$OUT/venv/bin:$PATH" PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels \
	bash -ec "$(grep '^ *pip install' "$TOP/Documentation/python.rst")"
cd /
rm -rf "$OUT/clone"
check "with every file" diff -r --exclude=__pycache__ \
	"$TOP/tools/python/monolcd" "$OUT"/venv/lib/python3*/site-packages/monolcd
check "and the project's version" \
	grep -x "Version: $("$TOP/tools/scripts/install/version.sh")" <("$OUT/venv/bin/pip" show monolcd)
check "it runs without the clone" refuses 'PanelError: no panel is working' \
	"$OUT/venv/bin/python" -c 'import monolcd; monolcd.Panel()'
