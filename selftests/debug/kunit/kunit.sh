#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The KUnit suites ran as their modules were loaded. Report each of their cases.

cat /sys/kernel/debug/kunit/*/results | awk '
	function report(verdict, name) { print verdict, ++count, name }

	/^    # Subtest: / { suite = $3 }
	/^    (not )?ok / {
		verdict = $1 == "ok" ? "ok" : "not ok"
		sub(/^ *(not )?ok [0-9]+ /, "")
		report(verdict, suite ": " $0)
		next
	}
	/^not ok / { report("not ok", $4); next }
	!/^ *(ok |KTAP|1\.\.)/ { print "#", $0 }
	END { print "1.." count + 0 }'
