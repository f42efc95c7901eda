#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# guest.sh BOARD TITLE...: plug the boards in, feed the host's view, give a shell.

share()
{
	mkdir -p "/$1"
	mount -t 9p -o trans=virtio,version=9p2000.L,msize=262144 "$1" "/$1"
}

stty rows "$ROWS" columns "$COLUMNS"
unset ROWS COLUMNS
for board in $(simctl list); do
	simctl plug "$board" 2>/dev/null || dmesg | grep epson-.lcd | tail -n 2 >>/tmp/refusals
done
glass -f "$@" >"$(ls /dev/vport*p2)" &

share host
cd /host || exit
if [ -n "$DEBIAN_TRIPLET" ]; then
	share debian
	ln -s /debian/lib/ld-linux* /lib 2>/dev/null
	for folder in /lib/"$DEBIAN_TRIPLET" /usr/lib/"$DEBIAN_TRIPLET"/ \
		/debian/usr/lib/"$DEBIAN_TRIPLET"/*/; do
		LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}/debian${folder#/debian}
	done
	export LD_LIBRARY_PATH PATH="$PATH:/debian/usr/bin:/debian/bin"
fi

cat >/etc/greeting <<'END'
clear
lcdctl list
cat /tmp/refusals 2>/dev/null
echo "Try: lcdctl pattern --device spi0.0; echo Hello >/dev/lcd; lcdctl --help"
echo "/host is $HOST_FOLDER. Leave with: exit"
unset ENV
END
ENV=/etc/greeting PS1='guest:\w # ' setsid -c sh -i
true
