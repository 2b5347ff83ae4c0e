# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2034 # the other files use these variables
#
# For hardware_test.sh: what a display is and can do, and how it is put back as it was

# Whether the display in hand has to be put back
is_saved=false

choose_display()
{
	name=$1
	LCD=$CLASS/$name
	model=$(get model)
	columns=$(get columns)
	rows=$(get rows)
	bus=$(basename "$(readlink "$LCD/device/driver")")
	bus=${bus#smartlcd-}
	stored=$(get stored) || stored=$(stored_by_old_driver)
	disturbed=false
}

# Version 0.4.0, which may still be loaded after an update, does not say what is stored
stored_by_old_driver()
{
	case $model in
	serlcd) echo backlight ;;
	openlcd) echo backlight backlight_color glyph ;;
	adafruit-usb) echo backlight_color ;;
	esac
}

get()
{
	cat "$LCD/$1" 2>/dev/null
}

# put ATTRIBUTE VALUE
put()
{
	printf '%s\n' "$2" 2>/dev/null >"$LCD/$1"
}

has()
{
	[ -e "$LCD/$1" ]
}

# Whether writing that attribute wears the display's EEPROM
is_stored()
{
	case " $stored " in
	*" $1 "*) return 0 ;;
	esac
	return 1
}

# To the others the driver only talks, so it cannot know whether they are there
answers()
{
	[ "$bus" = i2c ] || [ "$model" = smartlcd-at ] || [ "$model" = qnap-a125 ]
}

# The names of an adapter and of a port are left out, since they can hold a serial number
describe_display()
{
	local attribute value

	printf '%s: %s %s on %s' "$name" "$model" "$(get size)" "$bus"
	for attribute in address host_baud rom pin_map firmware_version; do
		! value=$(get $attribute) || printf ', %s %s' $attribute "$value"
	done
	echo
}

# openers PATTERN: the programs that have such a file open for writing
openers()
{
	local process

	# shellcheck disable=SC2012 # only ls tells the mode and the target of so many links at once
	for process in $(ls -l /proc/[0-9]*/fd/ 2>/dev/null | awk -v pattern="$1" '
		/^\/proc/ { sub(/fd\/:$/, ""); process = $0 }
		/^l.w/ && $NF ~ pattern { print process }'); do
		cat "$process/comm" 2>/dev/null
	done | sort -u | xargs
}

has_popup()
{
	[ -n "$(openers "^/dev/$name-popup$")" ]
}

notice_other_program()
{
	$disturbed || note "another program is writing to it${1:+ ($1)}; stop that, and test again"
	disturbed=true
}

find_other_programs()
{
	local programs pattern="/smartlcd/$name/|^/dev/$name-popup$"

	[ "$(get primary)" != 1 ] || pattern="$pattern|^/dev/lcd$"
	programs=$(openers "$pattern")
	[ -z "$programs" ] || notice_other_program "$programs"
}

# change ATTRIBUTE VALUE: as put, and restore_display undoes it
change()
{
	[ -e "$WORK/settings/$1" ] || get "$1" >"$WORK/settings/$1"
	put "$1" "$2"
}

# Fails unless the display takes the message
draw()
{
	put message "$1" && put sync 1
}

save_display()
{
	local file

	rm -rf "$WORK/settings" "$WORK/text"
	mkdir "$WORK/settings" "$WORK/text"
	for file in "$LCD/message" "$LCD"/row[0-3] "$LCD/screen"; do
		cat "$file" >"$WORK/text/${file##*/}"
	done
	is_saved=true

	# Long rows then stand at their start, where they will also be when they are written again
	change scroll_step_ms 0
	get screen >"$WORK/text/screen"
}

# The attribute screen gives a glyph as a lowered digit. Byte 8 shows glyph 0.
as_written()
{
	sed "$(printf 's/₀/\10/g; s/₁/\1/g; s/₂/\2/g; s/₃/\3/g; s/₄/\4/g; s/₅/\5/g; s/₆/\6/g; s/₇/\7/g')"
}

# What came through /dev/lcd is known only from the attribute screen, which is UTF-8
restore_from_screen()
{
	local charset y=0

	charset=$(get charset)
	if [ "$charset" = auto ]; then
		while [ $y -lt "$rows" ]; do
			sed -n "$((y + 1))p" "$WORK/text/screen" >"$WORK/row"
			get screen | sed -n "$((y + 1))p" | cmp -s - "$WORK/row" ||
				as_written <"$WORK/row" >"$LCD/row$y"
			y=$((y + 1))
		done
	elif [ "$(get primary)" = 1 ]; then
		put charset auto
		as_written <"$WORK/text/screen" >"$LCD/message"
		# After any move of the cursor, a new charset leaves the cells as they are
		printf '\r' >/dev/lcd
		put charset "$charset"
	fi
}

restore_text()
{
	local file

	put message ''
	cat "$WORK/text/message" >"$LCD/message"
	for file in "$WORK/text"/row?; do
		[ ! -s "$file" ] || get "${file##*/}" | cmp -s - "$file" || cat "$file" >"$LCD/${file##*/}"
	done
	get screen | cmp -s - "$WORK/text/screen" || restore_from_screen
}

restore_display()
{
	local file

	$is_saved || return 0
	hide_cursor
	restore_text 2>/dev/null
	for file in "$WORK/settings"/*; do
		put "${file##*/}" "$(cat "$file")"
	done
	put sync 1
	is_saved=false
}

# Whether /dev/lcd has been told to show the cursor, or to switch the display off
used_cursor=false

# escape TEXT: through /dev/lcd, whose escapes are the only way to the cursor
escape()
{
	used_cursor=true
	# shellcheck disable=SC2059 # the text holds \033
	printf "$1" 2>/dev/null >/dev/lcd
}

hide_cursor()
{
	! $used_cursor || escape '\033[LD\033[Lc\033[Lb'
	used_cursor=false
}

# Five bars that grow wider, and then one, two and three lines
draw_glyphs()
{
	local pixels slot=0

	for pixels in 1010101010101000 1818181818181800 1c1c1c1c1c1c1c00 1e1e1e1e1e1e1e00 \
		1f1f1f1f1f1f1f00 0000001f00000000 001f0000001f0000 1f00001f00001f00; do
		change glyph$slot $pixels || return
		slot=$((slot + 1))
	done
	draw "$(printf '\10\1\2\3\4\5\6\7')"
}

# input_node keypad|beeper: its folder in sysfs
input_node()
{
	local event

	for event in "$LCD"/device/input/input*/event*; do
		! grep -qs "$1" "$event/device/name" || echo "$event"
	done
}
