# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2154 # display.sh sets the display's variables
#
# For hardware_test.sh: what only a person can see and hear. Each pattern settles some of
# the assumptions on the displays' pages in Documentation/displays.

# shellcheck disable=SC2034 # for hardware_test.sh
QUESTIONS='corners last_cell row_order short_text characters own_glyphs repaint cursor
	light colors keys beeper power_cycle'
KEY_SECONDS=20

# ask QUESTION: sets answer to y, n or s. There is no default, so that Enter passes nothing.
ask()
{
	while printf '%s [y/n/skip] ' "$1" >&2; do
		read -r answer || answer=s
		case $answer in
		[yY]*) answer=y ;;
		[nN]*) answer=n ;;
		[sS]*) answer=s ;;
		*) continue ;;
		esac
		return
	done
}

agrees()
{
	ask "$1"
	[ "$answer" = y ]
}

# confirm QUESTION: ends the test unless the answer is yes
confirm()
{
	local seen

	agrees "$1" && return
	if [ "$answer" = s ]; then
		skip 'it was not answered'
	else
		printf 'What do you see or hear instead? ' >&2
		read -r seen
		fail "$1 No: $(printf %s "$seen" | tr -d '\0-\37')"
	fi
	return 1
}

# may_write ATTRIBUTE: ends the test if the display would store it, and its owner says no
may_write()
{
	! is_stored "$1" ||
		agrees "The display stores each change of $1, which wears it a little. Test that?" ||
		{ skip 'the display would store it'; return 1; }
}

light_up()
{
	[ "$(get backlight)" != 0 ] || is_stored backlight || change backlight "$(get max_backlight)"
}

# shows TEXT: draws it, prints what the glass should show, and asks
shows()
{
	local blank=''

	draw "$1" || { fail 'the display does not take the text'; return 1; }
	[ "$model" != smartlcd-passive ] || blank="${rows}s/.\$/ /"
	echo >&2
	get screen | sed -e "$blank" -e 's/.*/    |&|/' >&2
	confirm "Does $name show exactly that?"
}

# pattern AWK EXPRESSION: the screen whose character at x and y is that
pattern()
{
	awk -v columns="$columns" -v rows="$rows" "BEGIN {
		for (y = 0; y < rows; y++)
			for (x = 0; x < columns; x++)
				printf \"%s%s\", ($1), x == columns - 1 ? \"\\n\" : \"\"
	}"
}

# The size, and that the display does not scroll or wrap at a row's end
ask_corners()
{
	shows "$(pattern '(x % (columns - 1) || (y && y < rows - 1)) ? " " : substr("ABCD", 1 + !!x + 2 * !!y, 1)')" &&
		pass
}

# Whole rows in one go: the pace, the buffer, the longest command, and the run into the next row
ask_last_cell()
{
	shows "$(pattern '(x == columns - 1 && y == rows - 1) ? "#" : (x + y) % 10')" && pass
}

# The address of each row
ask_row_order()
{
	shows "$(pattern 'x < 2 * (y + 1) ? y + 1 : "."')" && pass
}

# The time that a clear takes, what a short text leaves of its row, and text that looks like a command
ask_short_text()
{
	shows 'AT+, a!' && pass
}

# The ROM, its upper half, and the characters that some firmware takes for commands
ask_characters()
{
	if [ "$(get charset)" != auto ]; then
		skip 'its charset is not auto'
	elif [ "$model" = smartlcd-passive ]; then
		skip 'it shows only ASCII'
	elif has glyph0 && ! is_stored glyph; then
		shows '°äµ→ñ|\~' && pass
	else
		shows '°äµ→ñ' && pass
	fi
}

# How many slots it has
ask_own_glyphs()
{
	has glyph0 || { skip 'it has none'; return; }
	may_write glyph || return
	draw_glyphs
	confirm 'Do you see five bars that grow wider, and then one, two and three lines?' && pass
}

# The bytes that end a half-sent command show nothing, and a restart loses nothing
ask_repaint()
{
	may_write check || return
	draw Repaint
	put check 1
	sleep 1
	put check 1
	confirm 'Does it show Repaint and nothing else, after at most a short flicker?' && pass
}

ask_cursor()
{
	has glyph0 || { skip 'it has none'; return; }
	[ "$(get primary)" = 1 ] || { skip 'only the primary display has a cursor'; return; }
	draw Cursor
	escape '\033[Lx2y0;\033[Lb\033[LC' || { skip 'another program has /dev/lcd'; return; }

	confirm 'Is the first r underlined?' && escape '\033[Lc\033[LB' &&
		confirm 'Does that r now blink, with no line below it?' && pass
	hide_cursor
}

ask_light()
{
	local max

	has backlight || { skip 'it has none that can be switched'; return; }
	may_write backlight || return
	max=$(get max_backlight)
	draw Light

	change backlight 0
	confirm 'Is the light off?' && {
		change backlight $(((max + 3) / 4))
		[ "$max" = 1 ] || confirm 'Is it dim?'
	} && {
		change backlight "$max"
		confirm 'Is it fully on?'
	} && pass
	change backlight "$max"
}

ask_colors()
{
	has backlight_color || { skip 'its light has one color'; return; }
	may_write backlight_color || return
	draw Colors

	change backlight_color '255 0 0' && confirm 'Is the light red?' &&
		change backlight_color '0 255 0' && confirm 'Is it green?' &&
		change backlight_color '0 0 255' && confirm 'Is it blue?' && pass
	put backlight_color "$(cat "$WORK/settings/backlight_color")"
}

# In bytes. An input event is two such words of time, a type, a code and a value.
word_size()
{
	echo $((4 * $(od -An -tu1 -j4 -N1 /bin/sh)))
}

# has_key FOLDER CODE: sysfs gives a bit for each code, in words of hex, the highest first
has_key()
{
	local digit

	digit=$(awk -v code="$2" -v bits=$((8 * $(word_size))) '{
		word = NF > int(code / bits) ? $(NF - int(code / bits)) : ""
		place = length(word) - int(code % bits / 4)
		print (place > 0 ? substr(word, place, 1) : 0)
	}' "$1/device/capabilities/key")
	[ $((0x$digit >> $2 % 4 & 1)) = 1 ]
}

# Prints the code of the next key that goes down on file 3. Ctrl-C waits for a second at most.
next_key()
{
	local waited=0 word

	word=$(word_size)
	while [ $waited -lt $KEY_SECONDS ]; do
		# shellcheck disable=SC2046
		set -- $(timeout 1 dd bs=$((2 * word + 8)) count=1 <&3 2>/dev/null |
			od -An -v -tu2 -j $((2 * word)) 2>/dev/null)
		if [ $# = 0 ]; then
			waited=$((waited + 1))
		elif [ "$1" = 1 ] && [ $(($3 + $4)) = 1 ]; then
			echo "$2"
			return
		fi
	done
}

ask_keys()
{
	local node key code wrong='' count=0

	node=$(input_node keypad)
	if [ -z "$node" ] || [ "$(get keypad)" != 1 ]; then
		skip 'it has none, or they are switched off'
		return
	fi
	agrees 'Does it have keys that you can press?' || { skip 'it has none'; return; }

	for key in Up:103 Down:108 Left:105 Right:106 Select:353 Back:158; do
		has_key "$node" "${key#*:}" || continue
		count=$((count + 1))
		draw "${key%:*}?"
		code=$({ echo "Press ${key%:*} on the display." >&2; next_key; } 3<"/dev/input/${node##*/}")
		[ "$code" = "${key#*:}" ] || wrong="$wrong${wrong:+, }${key%:*} gave ${code:-nothing}"
	done

	if [ $count = 0 ]; then
		skip 'its keys have other codes'
	elif [ -n "$wrong" ]; then
		fail "$wrong"
	else
		pass
	fi
}

# sound CODE VALUE: an event of the type EV_SND for file 3, in little-endian order
sound()
{
	local zeros

	zeros=$(printf "%$((2 * $(word_size)))s" '' | sed 's/ /\\0/g')
	# shellcheck disable=SC2059 # the format is the event
	printf "$zeros$(printf '\\%03o' 18 0 "$1" 0 $(($2 % 256)) $(($2 / 256)) 0 0)" >&3
}

ask_beeper()
{
	local node hz

	node=$(input_node beeper)
	[ -n "$node" ] || { skip 'it has none'; return; }
	draw Beeper

	if [ "$(cat "$node/device/capabilities/snd")" = 2 ]; then
		{ sound 1 1; sleep 1; } 3>"/dev/input/${node##*/}"
		confirm 'Did it beep?' && pass
		return
	fi

	for hz in 523 659 784; do
		sound 2 $hz
		sleep 1
	done 3>"/dev/input/${node##*/}"
	confirm 'Did it play three notes that rise, and then fall silent?' && pass
}

# The time that it takes to start, and what it forgets. Nothing is sent while the power comes.
ask_power_cycle()
{
	may_write check || return
	draw Restart
	change refresh_ms 0
	agrees 'If it is safe, cut the power of the display alone for a moment. Is it back?' ||
		{ skip 'its power was not cut'; return; }

	put check 1 || { sleep 2; put check 1; }
	confirm 'Does it show Restart again, and nothing else?' && pass
}
