# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A guest on an emulated Raspberry Pi 3, with the SoC's own SPI and GPIO drivers.
# Source this after lib.sh.

# board_tree NAME: print the path of that device tree of the selected Debian kernel.
board_tree()
{
	find "$KERNEL_DIR/usr/lib" -name "$1.dtb" | grep -m1 . || die "the $KERNEL kernel has no $1.dtb"
}

# Debian 12's QEMU has no model of the SPI block. Its backport runs unpacked.
pi_machine()
{
	local tree loader libraries cpu

	tree=$(release_root "$GUEST_RELEASE-backports" "$(dpkg --print-architecture)" qemu-system-arm)
	loader=$(find "$tree"/lib/*-linux-gnu/ -maxdepth 1 -name 'ld-linux*')
	libraries=${loader%/*}
	libraries+=:$tree/usr/lib/${libraries##*/}
	QEMU_MACHINE=("$loader" --library-path "$libraries" "$tree/usr/bin/qemu-system-aarch64"
		-nodefaults -no-user-config -display none -no-reboot -M raspi3b)
	# Three processors are left out, and must sleep and not spin: "wfi; b .-4".
	QEMU_MACHINE+=(-device 'loader,addr=0x800,data=0x17ffffffd503207f,data-len=8')
	for cpu in 1 2 3; do
		QEMU_MACHINE+=(-device "loader,addr=0x800,cpu-num=$cpu")
	done
}

# What QEMU does not model well enough: DMA for SPI, and these devices.
make_pi_tree()
{
	local tree=$GUEST_DIR/guest.dtb node

	cp "$1" "$tree"
	fdtput -d "$tree" /soc/spi@7e204000 dmas dma-names
	fdtput -r "$tree" /soc/serial@7e201000/bluetooth
	for node in watchdog@7e100000 usb@7e980000 mmc@7e202000 mmc@7e300000; do
		fdtput -t s "$tree" "/soc/$node" status disabled
	done
}

# pi_run TREE PROGRAM [ARGUMENT...]: as guest_run, but the power is cut at the end.
# Also leaves $GUEST_DIR/trace, with every write to a register and each timer interrupt.
pi_run()
{
	local events=(memory_region_ops_write arm_gt_{cval_write,update_irq}) status=0

	make_pi_tree "$1"
	shift
	# The power manager's full reset, which ends QEMU.
	printf '#!/bin/sh\nsleep 1\ndevmem 0x3f10001c 32 0x5a000020\n' >"$GUEST_ROOT/bin/cut-power"
	chmod +x "$GUEST_ROOT/bin/cut-power"
	guest_env GUEST_END cut-power
	guest_env GUEST_TERMINAL /dev/ttyS1
	GUEST_CMDLINE+=(maxcpus=1)
	guest_pack "$@"
	pi_machine
	# shellcheck disable=SC2034 # guest_start reads it
	QEMU_COMMAND=("${QEMU_MACHINE[@]}" "${BOOT_OPTIONS[@]}" -serial chardev:output
		-d "$(IFS=, && echo "${events[*]/#/trace:}")" -D "$GUEST_DIR/trace")
	guest_start || status=$?
	# The kernel's probe of the mini UART leaves this.
	sed -i '1s/^X//' "$GUEST_DIR/output.log"
	return $status
}
