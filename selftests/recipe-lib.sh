# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For scripts that run the manual's recipes, of which they have a copy beside them

# recipe HEADING [NUMBER]: prints the first block of code below that heading, or a later one
recipe()
{
	awk -v heading="$1" -v wanted="${2:-1}" '
		/^===/ { section = previous; block = 0 }
		/::$/ { block++ }
		/^    / && section == heading && block == wanted { print substr($0, 5); found = 1 }
		{ previous = $0 }
		END { exit !found }' "$(dirname "$0")/recipes.rst"
}
