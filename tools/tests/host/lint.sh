#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# checkpatch and shellcheck on everything; sparse and W=1 on the drivers; flake8 and mypy on the Python.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

cd "$TOP"

sources() {
	find . \( -path ./build -o -path ./.git \) -prune -o -type f \( "$@" \) ! -name '*.mod.c' \
		-printf '%P\n' | sort
}

# checkpatch IGNORED-TYPES FILE...
# It leaves a cache in any git checkout that it runs in, so it runs among links to ours.
# It takes minutes, so a file that has passed is read again only once it has changed.
checkpatch() {
	local script passed changed options=(--no-tree --strict --terse --no-summary --show-types --ignore "$1")
	script=$(kernel_source)/scripts/checkpatch.pl
	passed=$BUILD/checkpatch-$(echo "${options[@]}" | cat - "$script" | cksum | cut -d' ' -f1)
	touch "$passed"
	sha1sum "${@:2}" >"$OUT/sums" || return
	mapfile -t changed < <(grep -vxFf "$passed" "$OUT/sums" | cut -d' ' -f3)
	[ ${#changed[@]} -gt 0 ] || return 0

	mkdir -p "$OUT/links"
	ln -sf "$TOP"/{Documentation,drivers,kunit,tools} "$OUT/links/"
	silent env -C "$OUT/links" "$script" "${options[@]}" --file "${changed[@]}" && cp "$OUT/sums" "$passed"
}

# Debian's sparse predates some of the kernel's headers, so only our own files count.
sparse_is_content() {
	local dir
	dir=$(modules 6.12) || return
	! grep -i warning "$dir/warnings" || return
	kbuild 6.12 "$dir" W=1 C=2 >"$OUT/sparse.log" 2>&1 || return
	grep -q 'CHECK.*update.c' "$OUT/sparse.log" &&
		! grep -E "(^|$dir/)drivers/.*(warning|error)" "$OUT/sparse.log"
}

mapfile -t kernel_code < <(sources -name '*.[ch]' | grep -E '^(drivers|kunit)/')
stand_ins=(tools/tests/host/stand-ins/*.h tools/tests/host/stand-ins/kunit/*.h tools/tests/bench/mainline*)
mapfile -t user_code < <(sources -name '*.[ch]' | grep -vE '^(drivers|kunit)/' |
	grep -vxFf <(printf '%s\n' "${stand_ins[@]}"))
mapfile -t scripts < <(sources -name '*.sh' -o -name '*init' -o -path ./.ci/run -o -name '*.bash' \
	-o -name '*.postinst' -o -name '*.prerm')

# checkpatch looks for compatibles in the kernel's own tree; ours are in dt-bindings/.
check "checkpatch --strict: drivers and suites" \
	checkpatch UNDOCUMENTED_DT_STRING "${kernel_code[@]}"
# These ask for helpers that only the kernel has, or object to names of other libraries.
user_space=PREFER_DEFINED_ATTRIBUTE_MACRO,SSCANF_TO_KSTRTO,STRCPY,BIT_MACRO,CAMELCASE,ARRAY_SIZE
user_space+=,PREFER_KERNEL_TYPES
check "checkpatch --strict: tools" checkpatch "$user_space" "${user_code[@]}"
# A stand-in for a kernel macro has that macro's arguments, whether it needs them or not.
check "checkpatch --strict: stand-ins for the kernel" checkpatch \
	"$user_space,MACRO_ARG_UNUSED,MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE,EXPORT_SYMBOL" \
	"${stand_ins[@]}"
check "checkpatch leaves nothing behind" silent find . -maxdepth 1 -name '.checkpatch*'
# Each of those that are left out has one job wherever it stands.
shared_names() {
	sources -path './drivers/*.[ch]' -o -path './kunit/*.[ch]' -o -path './tools/*' | sed 's|.*/||' |
		grep -vxE 'Kbuild|Makefile|main.c|platform.c' | sort | uniq -d
}

check "no two files share a name" silent shared_names

# A file may define a function twice, under opposite conditions.
shared_function_names() {
	grep -roP --include='*.[ch]' '^(?!typedef|extern)[a-z].*?[ *]\K\w+(?=\((?!.*;$))' drivers |
		grep -v '\.h:monolcd_' | sort -u | cut -d: -f2 | sort | uniq -d
}

check "no two functions of the drivers share a name" silent shared_function_names

# Prints each use of a symbol that a higher layer defines, and each include of its headers.
# A controller's module must call up once, to register its driver.
upward_uses() {
	local dir layer higher=() object
	dir=$(modules 6.12)/drivers || return
	: >"$OUT/higher-symbols"
	for layer in device charlcd fbdev drm core controllers bus blit; do
		[ ${#higher[@]} = 0 ] || grep -rF "${higher[@]}" "drivers/$layer"
		for object in "$dir/$layer"/*.o; do
			aarch64-linux-gnu-nm -u "$object" | grep -wFf "$OUT/higher-symbols" |
				grep -vE 'monolcd_(un)?register_driver' | sed "s|^|${object#"$dir/"}: |"
		done
		aarch64-linux-gnu-nm -g --defined-only "$dir/$layer"/*.o | grep -o '\<monolcd_.*' >>"$OUT/higher-symbols"
		higher+=(-e "#include \"$layer/")
	done
	grep -r -e '->transport\>' drivers/{device,charlcd,fbdev,drm,controllers}
	[ -s "$OUT/higher-symbols" ]
}

check "each layer of the drivers uses only those below it" silent upward_uses
check shellcheck shellcheck --external-sources "${scripts[@]}"
need_packages flake8 mypy python3-pil python3-typeshed
mapfile -t python_code < <(sources -name '*.py')
check flake8 /usr/bin/flake8 "${python_code[@]}"
check "mypy: the package" /usr/bin/mypy --strict --cache-dir "$OUT/mypy" tools/python/monolcd
check "mypy: the examples" env MYPYPATH=tools/python /usr/bin/mypy --strict --ignore-missing-imports \
	--no-warn-unused-ignores --cache-dir "$OUT/mypy" Documentation/examples
check "sparse and W=1" sparse_is_content
