# SPDX-License-Identifier: GPL-2.0-only
#
# Reads one test's TAP, and prints "PASSED FAILED SKIPPED [what is wrong with it]".
# Indented results belong to a nested test, which has its own line.

/^not ok( |$)/ { failed++; next }
/^ok( |$)/ { if (toupper($0) ~ /# *SKIP/) skipped++; else passed++; next }
/^1\.\.[0-9]+/ { plans++; planned = substr($1, 4) + 0; skip_all = toupper($0) ~ /# *SKIP/ }
/^Bail out!/ { fault = $0 }

END {
	ran = passed + failed + skipped
	if (!fault) {
		if (plans != 1)
			fault = plans ? "more than one TAP plan" : "no TAP plan"
		else if (planned != ran)
			fault = "planned " planned " tests, but ran " ran
		else if (!ran && skip_all)
			skipped++
		else if (!ran)
			fault = "ran no test"
	}
	print passed + 0, failed + 0, skipped + 0, fault
}
