# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Our binding schemas and their examples, checked as the kernel's
# dt_binding_check does. Source tools/dev/qemu/lib.sh first.

BINDINGS=$ROOT/Documentation/devicetree/bindings

# Processing all of the kernel's schemas takes minutes; take those that we refer to.
copy_references()
{
	local from=$1 to=$2 name=$3 reference

	sed -nE 's/.*[$]ref: *"?([^#" ]+\.yaml).*/\1/p' "$to/$name" | while read -r reference; do
		[[ $reference == /schemas/* ]] || reference=/schemas/$(dirname "$name")/$reference
		reference=$(realpath -m "$reference")
		reference=${reference#/schemas/}
		if [[ ! -e $to/$reference && -e $from/$reference ]]; then
			install -D -m 644 "$from/$reference" "$to/$reference"
			copy_references "$from" "$to" "$reference"
		fi
	done
}

# process_bindings FOLDER: leave FOLDER/schema.json, for dt-validate -s.
process_bindings()
{
	local kernel name

	kernel=$(kernel_source)/Documentation/devicetree/bindings
	rm -rf "$1"
	mkdir -p "$1"
	cp -r "$BINDINGS" "$1/bindings"
	cp "$kernel/vendor-prefixes.yaml" "$1/bindings"
	find "$BINDINGS" -name '*.yaml' -printf '%P\n' | while read -r name; do
		copy_references "$kernel" "$1/bindings" "$name"
	done
	dt-mk-schema -j "$1/bindings" >"$1/schema.json"
}

check_example()
{
	local work=$1 name=$2 kernel=$3 example=$1/${2##*/}.example

	grep -q '^examples:' "$BINDINGS/$name" || return 0
	dt-extract-example "$BINDINGS/$name" >"$example.dts"
	cpp -nostdinc -undef -x assembler-with-cpp -I "$kernel/include" "$example.dts" |
		dtc -Wno-avoid_unnecessary_addr_size -Wno-interrupt_provider \
			-Wno-unique_unit_address -o "$example.dtb"
	# -m: a compatible that no schema knows is a mistake too.
	dt-validate -m -s "$work/schema.json" "$example.dtb" 2>&1 |
		grep -v "failed to match any schema with compatible: \['foo'\]" || true
}

check_bindings()
{
	local work=$ROOT/build/lint/bindings kernel name names

	kernel=$(kernel_source)
	mapfile -t names < <(find "$BINDINGS" -name '*.yaml' -printf '%P\n')
	process_bindings "$work"
	yamllint -s -f parsable -c "$kernel/Documentation/devicetree/bindings/.yamllint" "$BINDINGS"
	dt-doc-validate -u "$work/bindings" "${names[@]/#/$work/bindings/}"
	for name in "${names[@]}"; do
		check_example "$work" "$name" "$kernel"
	done
}
