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
	# Backports build on their release.
	if [[ $release == "$GUEST_RELEASE-backports" ]]; then
		release=$GUEST_RELEASE
		echo "deb [signed-by=$DEBIAN_KEYRING] $main $release main"
	fi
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

# download_debs RELEASE ARCH: those of the lines "FILE SIZE SHA256:SUM" on standard
# input that the cache lacks, in one batch.
download_debs()
{
	local partial=$CACHE/debs/partial file size sum names total bytes
	local -A sums

	while read -r file size sum; do
		[[ $sum == SHA256:* ]] || die "the archive gives no SHA-256 sum for $file"
		[[ -e $CACHE/debs/$file ]] || sums[$file]=${sum#*:} bytes=$((${bytes:-0} + size))
	done
	[[ ${bytes:-} ]] || return 0
	mkdir -p "$partial"
	cd "$partial" || return
	names=("${!sums[@]}") total=${#sums[@]}
	((total == 1)) || names[0]="$total packages"
	say "downloading ${names[0]%%_*} ($(numfmt --to=iec "$bytes"))"

	# apt resumes what it finds here. If that was damaged, start afresh.
	for _ in resume afresh; do
		mapfile -t names < <(printf '%s\n' "${!sums[@]}" | sed 's/%3a/:/; s/_/=/; s/_.*//')
		private_apt "$1" "$2" apt-get "${APT_PROGRESS[@]}" download "${names[@]}" >&2 ||
			continue
		for file in "${!sums[@]}"; do
			if sha256sum --status -c <<<"${sums[$file]}  $file"; then
				mv "$file" ..
				unset "sums[$file]"
			else
				rm -f "$file"
			fi
		done
		((${#sums[@]})) || return 0
	done
	rm -f "$CACHE/apt/$1-$2/updated"
	die "the download of ${names[*]} failed; run the command again to resume it"
}

APT_PROGRESS=(-q=2)
[[ ! -t 2 ]] || APT_PROGRESS=(-q=0)

# fetch_debs RELEASE ARCH PACKAGE...: print the paths of the verified package files.
fetch_debs()
{
	local entries

	# In a folder that holds a file already, apt would leave it out.
	entries=$(cd / && archive_query "$1" "$2" apt-get --print-uris download "${@:3}") ||
		die "Debian's $1 has no package ${*:3} for $2"
	locked "$CACHE/debs/downloads.lock" download_debs "$1" "$2" < <(cut -d' ' -f2- <<<"$entries")
	awk -v folder="$CACHE/debs" '{ print folder "/" $2 }' <<<"$entries"
}

unpack_root()
{
	local tree=$1 release=$2 arch=$3 packages debs prefer=()

	shift 3
	[[ ! -d $tree ]] || return 0
	[[ $release != *-backports ]] || prefer=(-t "$release")
	packages=$(archive_query "$release" "$arch" apt-get --simulate "${prefer[@]}" \
		--no-install-recommends install "$@" |
		awk '$1 == "Inst" { print $2 "=" substr($3, 2) }')
	# shellcheck disable=SC2086 # a list of words
	debs=$(fetch_debs "$release" "$arch" $packages)
	rm -rf "$tree.partial"
	mkdir -p "$tree.partial"
	xargs -d'\n' -I{} dpkg-deb -x {} "$tree.partial" <<<"$debs"
	# An absolute link would lead a cross linker to the host's libraries.
	find "$tree.partial" -type l -lname '/*' | while read -r link; do
		ln -sfnr "$tree.partial$(readlink "$link")" "$link"
	done
	mv "$tree.partial" "$tree"
}

# release_root RELEASE ARCH PACKAGE...: print a folder that holds them and their dependencies.
release_root()
{
	local tree

	tree=$CACHE/roots/$2-$3-$(cksum <<<"$*" | cut -d' ' -f1)
	[[ -d $tree ]] || locked "$tree.lock" unpack_root "$tree" "$@"
	echo "$tree"
}

# debian_root ARCH PACKAGE...: the same, from the guests' release.
debian_root()
{
	release_root "$GUEST_RELEASE" "$@"
}
