# SPDX-License-Identifier: GPL-2.0
#
# Draws the race at 100 kHz from the benchmark's report, as SVG. The comparison
# favours the peers: each gets its faster way, and this driver its slower one.

BEGIN {
	split("smartlcd hd44780 LCDproc", drivers)
	split("#0072b2 #e69f00 #999999", colours)
	WIDTH = 680
	LEFT = 120
	TOP = 66
	LONGEST_BAR = 500
	BAR = 13
	GROUP = 3 * BAR + 12
}

# The columns are: 100 kHz WORKLOAD SIZE DRIVER WAY BYTES GLASS BLOCKED CPU
$1 == 100 && $2 == "kHz" && $5 != "LCDd" {
	workload = $3 " " $4
	if (!(workload in seen))
		workloads[++count] = workload
	seen[workload] = 1

	key = workload SUBSEP $5
	if (!(key in ms) || ($5 == "smartlcd" ? $8 > ms[key] : $8 < ms[key]))
		ms[key] = $8
}

function box(x, y, width, height, colour)
{
	printf "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>\n",
		x, y, width, height, colour
}

function label(x, y, text, style)
{
	printf "<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, style, text
}

END {
	for (key in ms)
		if (ms[key] > longest)
			longest = ms[key]
	height = TOP + count * GROUP

	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", WIDTH, height
	print " font-family=\"sans-serif\" font-size=\"12\">"
	box(0, 0, WIDTH, height, "white")
	label(10, 22, "Milliseconds from write() to the glass: a simulated PCF8574 at 100 kHz",
	      " font-size=\"15\" font-weight=\"bold\"")
	for (d = 1; d <= 3; d++) {
		box(LEFT + (d - 1) * 190, 38, 11, 11, colours[d])
		label(LEFT + (d - 1) * 190 + 16, 48,
		      drivers[d] (d == 1 ? ", through /dev/lcd" : ", at its fastest"), "")
	}

	for (w = 1; w <= count; w++) {
		y = TOP + (w - 1) * GROUP
		label(LEFT - 8, y + 1.5 * BAR + 3, workloads[w], " text-anchor=\"end\"")
		for (d = 1; d <= 3; d++) {
			time = ms[workloads[w], drivers[d]]
			width = LONGEST_BAR * time / longest
			box(LEFT, y, width, BAR - 1, colours[d])
			label(LEFT + width + 5, y + BAR - 3, sprintf("%.1f", time), "")
			y += BAR
		}
	}
	print "</svg>"
}
