# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2154 # display.sh sets the display's variables
#
# For hardware_test.sh: what can be checked without anybody looking

# shellcheck disable=SC2034 # for hardware_test.sh
CHECKS='sync glyphs frames check readback repairs kernel_log'
MOST_FRAMES=300
FRAME_SECONDS=20
ALPHABET=ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopqrstuvwxyz

# After the driver has sent something with no error
pass_if_it_answers()
{
	if answers; then
		pass
	else
		skip 'it was sent, but this display never answers'
	fi
}

# Sets frame to a text that fills the screen, and differs from the last in every cell.
# It starts no program, since that would count as the frame's time.
next_frame()
{
	local y=0 line

	frame=''
	while [ $y -lt "$rows" ]; do
		ALPHABET=${ALPHABET#?}${ALPHABET%"${ALPHABET#?}"}
		line=$ALPHABET
		# shellcheck disable=SC2295 # it is a pattern
		frame=$frame${frame:+$NEWLINE}${line%"${line#$one_row}"}
		y=$((y + 1))
	done
}
NEWLINE='
'

frame_is_still_there()
{
	local line seen=''

	while IFS= read -r line; do
		seen=$seen${seen:+$NEWLINE}$line
	done <"$LCD/screen"
	[ "$seen" = "$frame" ]
}

# Sets now, in hundredths of a second
read_clock()
{
	read -r now _ </proc/uptime
	now=$((${now%.*} * 100 + 1${now#*.} - 100))
}

check_sync()
{
	one_row=$(printf "%${columns}s" '' | tr ' ' '?')
	repairs_before=$(get repairs)
	last_log_line=$(dmesg -r 2>/dev/null | tail -n 1)
	# The driver reads nothing back while this is 0
	[ "$(get refresh_ms)" != 0 ] || change refresh_ms 30000

	next_frame
	if draw "$frame"; then
		pass_if_it_answers
	else
		fail 'the display does not take a screen of text; check its power and its wires'
	fi
}

check_glyphs()
{
	if ! has glyph0; then
		skip 'it has none'
	elif is_stored glyph; then
		skip 'it would store them'
	elif draw_glyphs; then
		pass_if_it_answers
	else
		fail 'the display does not take them'
	fi
}

check_frames()
{
	local start count=0 tenths

	read_clock
	start=$now
	while [ $count -lt $MOST_FRAMES ] && [ $((now - start)) -lt $((FRAME_SECONDS * 100)) ]; do
		next_frame
		draw "$frame" || { fail "frame $((count + 1)) was not taken"; return; }
		frame_is_still_there || notice_other_program
		count=$((count + 1))
		read_clock
	done

	tenths=$(((now - start) * 100 / count))
	note "$((tenths / 10)).$((tenths % 10)) ms for a frame that changes every cell, over $count frames"
	pass_if_it_answers
}

check_check()
{
	if is_stored check; then
		skip 'it would store a setting'
	elif put check 1; then
		pass_if_it_answers
	else
		fail 'the display does not take a repaint'
	fi
}

check_readback()
{
	if ! has readback; then
		skip 'this model cannot be read back'
		return
	fi

	case $(get readback) in
	right) pass ;;
	none) skip 'this board cannot be read back' ;;
	wrong) fail 'the LCD gives back other bytes than it was sent; look for a bad solder joint' ;;
	*) fail 'the display does not answer' ;;
	esac
}

check_repairs()
{
	local after

	if ! after=$(get repairs); then
		fail 'the display has gone'
	elif [ "$after" != "$repairs_before" ]; then
		fail "the driver met $((after - repairs_before)) faults; look for noise or a loose wire"
	elif answers; then
		pass
	else
		skip 'this display cannot report a fault'
	fi
}

# The new warnings and errors that name the display or its bus, and any crash
complaints()
{
	LAST=$last_log_line awk '
		{ lines[n++] = $0 }
		$0 == ENVIRON["LAST"] { first = n }
		END { for (i = first + 0; i < n; i++) print lines[i] }' "$WORK/log" |
		grep -E '^<[0-4]>.*(smartlcd|i2c|tty|serial|gpio|WARNING:|BUG:|Oops)'
}

check_kernel_log()
{
	if ! dmesg -r >"$WORK/log" 2>/dev/null; then
		skip 'the log cannot be read'
	elif complaints >"$WORK/complaints"; then
		head -n 10 "$WORK/complaints" | sed 's/^/# /'
		fail "the kernel has logged $(wc -l <"$WORK/complaints") warnings"
	else
		pass
	fi
}
