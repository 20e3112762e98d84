# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What a scenario can ask for. Each function takes the guest's root and the kernel's name.

console_clients() {
	userland console libdrm-tests kmscon fbset
}

provide_modetest() {
	add_program "$1" "$(console_clients)" usr/bin/{modetest,vbltest,proptest}
}

provide_kmscon() {
	local tree
	tree=$(console_clients)
	add_program "$1" "$tree" usr/libexec/kmscon/kmscon
	ln -s /usr/libexec/kmscon/kmscon "$1/bin/kmscon"
	mkdir -p "$1/usr/share/X11"
	cp -r "$tree/usr/share/X11/xkb" "$1/usr/share/X11/"
}

arm_libraries() {
	local packages tree libm
	mapfile -t packages < <(control_packages Build-Depends | grep -e -dev && control_packages Depends)
	tree=$(userland libraries libc6-dev libdrm-dev "${packages[@]}")
	# Its link is absolute, and so leads out of the tree.
	libm=$tree/usr/lib/$(triplet)/libm.so
	[[ $(readlink "$libm") != /* ]] || ln -sfr "$tree/lib/$(triplet)/libm.so.6" "$libm"
	echo "$tree"
}

# add_own_program ROOT NAME: one of ours that links against Debian's libraries.
add_own_program() {
	local tree
	tree=$(arm_libraries)
	guest_make "build/$(board arch)/$2" SYSROOT="$tree"
	cp "$BUILD/$(board arch)/$2" "$1/bin/"
	add_libraries "$1" "$tree" "$1/bin/$2"
}

X11_FONTS=usr/share/fonts/X11/misc

provide_lcdctl() {
	add_own_program "$1" lcdctl
	# GIO tells the types of files by this, which is the same for every processor.
	install -D -m 644 /usr/share/mime/mime.cache "$1/usr/share/mime/mime.cache"
	add_program "$1" "$(arm_libraries)" $X11_FONTS/6x10.pcf.gz
}

# What lcdctl loads for formats other than PNG and JPEG. A package's script would list them.
# The libraries of the others are large, so a test gets only these two.
provide_loaders() {
	local tree folder loader
	folder=usr/lib/$(triplet)/gdk-pixbuf-2.0
	tree=$(arm_libraries)
	for loader in "$tree/$folder"/2.10.0/loaders/*.so; do
		[[ -n ${ALL_LOADERS:-} || $loader =~ -(pnm|gif).so ]] || continue
		add_program "$1" "$tree" "${loader#"$tree/"}"
	done
	add_program "$1" "$tree" "$folder/gdk-pixbuf-query-loaders"
	mkdir -p "$1/etc/start"
	echo "/$folder/gdk-pixbuf-query-loaders --update-cache" >"$1/etc/start/loaders"
}

provide_fonts() {
	local tree
	tree=$(arm_libraries)
	add_program "$1" "$tree" etc/fonts/fonts.conf usr/share/fonts/truetype/dejavu/DejaVuSans{,-Bold,Mono}.ttf \
		$X11_FONTS/{4x6,5x7,6x9,6x12,6x13,7x13,7x14{,B},9x15{,B},9x18,10x20}.pcf.gz \
		$X11_FONTS/{gb16st,jiskan16,hanglg16}.pcf.gz
	# The last three fonts are in old encodings, which iconv reads with these.
	install -D -t "$1/usr/lib/$(triplet)/gconv" \
		"$tree/usr/lib/$(triplet)/gconv/"{gconv-modules.cache,{EUC-CN,EUC-JP,EUC-KR,libGB,libJIS,libKSC}.so}
}

provide_keys() {
	guest_make "build/$(board arch)"/{press,turn}
	cp "$BUILD/$(board arch)"/{press,turn} "$1/bin/"
	add_kernel_modules "$1" "$2" uinput evdev
	depmod -b "$1" "$(kernel_release "$2")"
}

provide_example() {
	add_own_program "$1" example
}

provide_udev() {
	add_program "$1" "$(userland udev udev)" bin/udevadm
	ln -s udevadm "$1/bin/systemd-udevd"
	install -D -m 644 "$TOP/tools/lcdctl/data/60-monolcd.rules" "$1/etc/udev/rules.d/60-monolcd.rules"
}

# Any DRM driver that is not ours will do, and this one needs no hardware behind it.
provide_other_display() {
	add_drivers "$1" "$2" "$(peer_modules "$2")"
	hand_over_to_ssd130x "$OUT/tree.dtb"
}

# The first module goes to mainline's driver, with its backlight on GPIO 12.
provide_mainline_lcd() {
	add_drivers "$1" "$2" "$(peer_modules "$2")"
	cp "$OUT/tree.dtb" "$OUT/wiring.dtb"
	hand_over_to_hd44780 "$OUT/tree.dtb"
	fdtput -d "$OUT/tree.dtb" /pc2402 backlight
	fdtput -r "$OUT/tree.dtb" /pc2402-backlight
	fdtput "$OUT/tree.dtb" /pc2402 backlight-gpios "$(phandle_of "$OUT/tree.dtb" gpio)" 12 0
}

provide_expander_gpios() {
	add_drivers "$1" "$2" "$(peer_modules "$2")"
	mv "$OUT/tree.dtb" "$OUT/wiring.dtb"
	name_expander_gpios "$OUT/tree.dtb" "$2"
}

provide_overlay() {
	cp "$TOP/overlays/monolcd-$PANEL.dtbo" "$1/overlay.dtbo"
	# As the dtoverlay command does.
	fdtput -r "$1/overlay.dtbo" /__symbols__
	# The module is wired, but the tree that boots does not yet say so.
	mv "$OUT/tree.dtb" "$OUT/wiring.dtb"
	pi_tree "$2" "$OUT/tree.dtb"
	fdtput -t s "$OUT/tree.dtb" spi0 status okay
}

# add_fixture NAME: merges that overlay into the tree.
add_fixture() {
	dtc -q -@ -I dts -O dtb -o "$OUT/$1.dtbo" "$TOP/tools/tests/pi/fixtures/$1.dts"
	"$BUILD/merge" "$OUT/tree.dtb" "$OUT/tree.dtb" "$OUT/$1.dtbo"
}

provide_functions() {
	add_fixture functions
}

provide_boot_loader() {
	add_fixture boot-loader
	add_drivers "$1" "$2" "$(peer_modules "$2")"
}

provide_pictures() {
	need_packages netpbm imagemagick
	mkdir "$1/pictures"
	pgmramp -ellipse 96 64 | pnmtopng >"$1/pictures/glow.png"
	pbmmake -gray 128 64 >"$1/pictures/chequer.pbm"
	convert -delay 10 -size 16x16 pattern:{gray50,bricks,circles} "$1/pictures/film.gif"
}

provide_tour() {
	need_packages imagemagick
	mkdir "$1/tour"
	convert -size 256x256 -define gradient:center=90,80 -define gradient:radii=190,190 radial-gradient: \
		\( xc:black -fill white -draw 'circle 128,128 128,10' -negate \) \
		-compose lighten -composite "$1/tour/ball.png"
}

provide_recipes() {
	cp -r "$TOP/Documentation/examples" "$1/"
	cp "$TOP/tools/tests/pi/guest/mpc.sh" "$1/bin/mpc"
}

provide_rows() {
	grep -v '^boot ' "$OUT/rows" >"$1/rows"
}

provide_fbset() {
	add_program "$1" "$(console_clients)" bin/fbset
	mv "$1/bin/fbset" "$1/bin/debian-fbset"
}

provide_setfont() {
	local tree font
	tree=$(userland fonts kbd console-setup-linux)
	add_program "$1" "$tree" bin/setfont
	mv "$1/bin/setfont" "$1/bin/kbd-setfont"
	mkdir "$1/fonts"
	for font in Terminus12x6 Terminus32x16 Fixed16; do
		zcat "$tree/usr/share/consolefonts/Lat15-$font.psf.gz" >"$1/fonts/$font.psf"
	done
}

# Its headers alone, since their package would bring all of Mesa.
fetch_sdl() {
	fetch_tree "bookworm/$(board arch)" "$1" libsdl1.2debian
	unpack_alone "bookworm/$(board arch)" "$1" libsdl1.2-dev
}

provide_sdl() {
	local tree
	tree=$CACHE/userland-sdl-$(board arch)
	once "$tree" fetch_sdl "$tree"
	SDL=$tree add_own_program "$1" sdl-card
	add_libraries "$1" "$tree" "$1/bin/sdl-card"
}

provide_lcdproc() {
	add_program "$1" "$(userland lcdproc lcdproc-extra-drivers ncurses-base)" usr/sbin/LCDd \
		lib/terminfo/l/linux "usr/lib/$(triplet)"/lcdproc/{curses,hd44780}.so
	ln -s /usr/sbin/LCDd "$1/bin/"
	cp -r "$TOP/Documentation/examples" "$1/"
}

provide_python() {
	local tree module
	tree=$(userland python python3-luma.oled python3-luma.lcd fonts-dejavu-core)
	add_program "$1" "$tree" usr/bin/python3 usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf
	mkdir -p "$1/usr/lib"
	cp -r "$tree"/usr/lib/python3* "$1/usr/lib/"
	for module in "$tree"/usr/lib/python3/dist-packages/PIL/*.so "$tree"/usr/lib/python3.*/lib-dynload/*.so; do
		add_libraries "$1" "$tree" "$module"
	done
	"$TOP/tools/scripts/install/stage-python.sh" "$1/usr/lib/python3/dist-packages"
	cp -r "$TOP/Documentation/examples" "$TOP"/tools/tests/{python,bench}/*.py "$1/"
}

big_clients() {
	userland desktop weston mpv fbi fonts-dejavu-core
}

provide_viewers() {
	local tree
	tree=$(big_clients)
	add_program "$1" "$tree" usr/bin/{mpv,fbi} \
		usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf etc/fonts/fonts.conf
}

provide_weston() {
	local tree lib
	lib=usr/lib/$(triplet)
	tree=$(big_clients)
	add_program "$1" "$tree" usr/bin/{weston,weston-flower} \
		"$lib"/libweston-10/drm-backend.so "$lib"/weston/desktop-shell.so \
		"$lib"/weston-{desktop-shell,keyboard}
	mkdir -p "$1/usr/share/X11"
	cp -r "$tree/usr/share/X11/xkb" "$1/usr/share/X11/"
}
