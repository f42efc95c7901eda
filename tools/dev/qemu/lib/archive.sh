# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Packages for the guest, fetched with an apt state of our own so that the
# host learns of no foreign architecture or release. A step is marked done by
# a rename, so an interrupted one is simply taken up again.

DEBIAN_KEYRING=${DEBIAN_KEYRING:-/usr/share/keyrings/debian-archive-keyring.gpg}
GUEST_RELEASE=bookworm
# shellcheck disable=SC2034 # used by those who source this
NEWEST_RELEASE=trixie-backports

# host_mirror LABEL: the address from which the host gets that archive.
host_mirror()
{
	# shellcheck disable=SC2016 # the fields are apt's
	apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' "Label: $1" | sed -n 1p
}

# The host's sources by the name of their suite, for a host with no lists yet.
host_mirror_by_suite()
{
	# shellcheck disable=SC2016 # the fields are apt's
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk -v suite="^(bookworm|trixie|forky|stable|oldstable)$1\$" \
			'$1 ~ suite && $2 ~ /debian/ && !seen++ { print $2 }'
}

archive_sources()
{
	local release=$1 main security

	main=${DEBIAN_MIRROR:-$(host_mirror Debian)}
	main=${main:-$(host_mirror_by_suite '')}
	[[ $main ]] || die "the host's apt sources name no Debian archive." \
		"Set DEBIAN_MIRROR and DEBIAN_SECURITY_MIRROR to the addresses of one."
	echo "deb [signed-by=$DEBIAN_KEYRING] $main $release main"
	[[ $release == "$GUEST_RELEASE" ]] || return 0

	security=${DEBIAN_SECURITY_MIRROR:-$(host_mirror Debian-Security)}
	security=${security:-$(host_mirror_by_suite -security)}
	security=${security:-${main%/}-security}
	echo "deb [signed-by=$DEBIAN_KEYRING] $security $release-security main"
}

# private_apt RELEASE ARCH apt-get|apt-cache ARGUMENT...
private_apt()
{
	local state=$CACHE/apt/$1-$2 arch=$2 program=$3

	shift 3
	LC_ALL=C "$program" -q \
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=/dev/null \
		-o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts="$state/none" \
		-o Dir::State="$state" -o Dir::State::Lists="$state/lists" \
		-o Dir::State::Status=/dev/null -o Dir::Cache="$state" \
		-o Dir::Cache::pkgcache=pkgcache.bin -c "$ROOT/tools/dev/qemu/config/apt.conf" \
		-o APT::Architecture="$arch" -o APT::Architectures="$arch" \
		-o APT::Sandbox::User="$(id -un)" "$@"
}

update_lists()
{
	local state=$CACHE/apt/$1-$2

	# Old versions vanish from the archive, so old lists are of no use.
	[[ -z $(find "$state/updated" -mmin -180 2>/dev/null) ]] || return 0
	[[ -r $DEBIAN_KEYRING ]] || need_packages debian-archive-keyring
	mkdir -p "$state"/{lists/partial,archives/partial,none}
	archive_sources "$1" >"$state/sources.list"
	say "reading Debian's package lists ($1, $2)"
	private_apt "$1" "$2" apt-get -q update --error-on=any >&2 ||
		die "cannot read or verify the archive's lists; see $state/sources.list." \
			"DEBIAN_MIRROR and DEBIAN_SECURITY_MIRROR choose another archive."
	touch "$state/updated"
}

# archive_query RELEASE ARCH apt-get|apt-cache ARGUMENT...
archive_query()
{
	locked "$CACHE/apt/$1-$2.lock" update_lists "$1" "$2"
	private_apt "$@"
}

# dependency_of RELEASE ARCH PACKAGE REGEX: the name of its first such dependency.
dependency_of()
{
	archive_query "$1" "$2" apt-cache depends --important "$3" |
		awk -v name="$4" '$1 ~ /Depends:/ && $2 ~ name && !seen++ { print $2 }' | grep . ||
		die "Debian's $1 has no $3 for $2 that depends on $4"
}

download_deb()
{
	local release=$1 arch=$2 package=$3 file=$4 size=$5 sum=$6 partial=$CACHE/debs/partial

	[[ ! -e $CACHE/debs/$file ]] || return 0
	mkdir -p "$partial"
	cd "$partial" || return
	say "downloading $package ($(numfmt --to=iec "$size"))"
	# apt resumes what it finds here. If that was damaged, start afresh.
	for _ in resume afresh; do
		private_apt "$release" "$arch" apt-get "${APT_PROGRESS[@]}" download "$package" >&2 ||
			continue
		if sha256sum --status -c <<<"$sum  $file"; then
			mv "$file" ..
			return 0
		fi
		rm -f "$file"
	done
	rm -f "$CACHE/apt/$release-$arch/updated"
	die "the download of $package failed; run the command again to resume it"
}

APT_PROGRESS=(-q=2)
[[ ! -t 2 ]] || APT_PROGRESS=(-q=0)

# fetch_deb RELEASE ARCH PACKAGE: print the path of the verified package file.
fetch_deb()
{
	local entry file size sum

	# In a folder that holds the file already, apt would print nothing.
	entry=$(cd / && archive_query "$1" "$2" apt-get --print-uris download "$3") ||
		die "Debian's $1 has no package $3 for $2"
	read -r _ file size sum <<<"$entry"
	[[ $sum == SHA256:* ]] || die "the archive gives no SHA-256 sum for $3"
	locked "$CACHE/debs/$file.lock" download_deb "$1" "$2" "$3" "$file" "$size" "${sum#*:}"
	echo "$CACHE/debs/$file"
}

unpack_root()
{
	local tree=$1 arch=$2 packages package deb

	shift 2
	[[ ! -d $tree ]] || return 0
	packages=$(archive_query "$GUEST_RELEASE" "$arch" apt-get --simulate \
		--no-install-recommends install "$@" | awk '$1 == "Inst" { print $2 }')
	rm -rf "$tree.partial"
	mkdir -p "$tree.partial"
	for package in $packages; do
		deb=$(fetch_deb "$GUEST_RELEASE" "$arch" "$package")
		dpkg-deb -x "$deb" "$tree.partial"
	done
	# An absolute link would lead a cross linker to the host's libraries.
	find "$tree.partial" -type l -lname '/*' | while read -r link; do
		ln -sfnr "$tree.partial$(readlink "$link")" "$link"
	done
	mv "$tree.partial" "$tree"
}

# debian_root ARCH PACKAGE...: print a folder that holds them and their dependencies.
debian_root()
{
	local tree

	tree=$CACHE/roots/$1-$2-$(cksum <<<"$*" | cut -d' ' -f1)
	[[ -d $tree ]] || locked "$tree.lock" unpack_root "$tree" "$@"
	echo "$tree"
}
