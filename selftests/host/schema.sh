# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Checks device trees against our bindings. Source this file after cases.sh.

BINDINGS=$TOP/Documentation/devicetree/bindings

build_schema()
{
	need dt-schema device-tree-compiler
	quietly dt-mk-schema -j -o "$WORK/schema.json" "$BINDINGS"
}

# objections DTB...: prints them; dt-validate's exit status does not tell. The
# board around our nodes has no binding here, which is no objection.
objections()
{
	dt-validate -m -s "$WORK/schema.json" "$@" 2>&1 |
		sed '\| /: failed to match any schema|d'
}

# valid DTB...: also fails for a compatible that has no binding
valid()
{
	local output

	output=$(objections "$@") || die "dt-validate failed: $output"
	same '' "$output"
}
