// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the manuals forbid.
 */
#include "script.h"

const struct script violation_scripts[] = {
	/* Commands and addresses */
	{ "a test command, which NOP undoes", "s1d12400", "",
	  START_12400 "0a dark 00 lit", "test-command " },
	{ "a command of another family", "s1d12200", "",
	  START_12200 "70", "undefined-command " },
	{ "Static Display Control", "s1d12205", "",
	  START_12205 "20", "undefined-command " },
	{ "three power circuits", "s1d12205", "",
	  START_12205 "57", "undefined-command " },
	{ "the high-power bit", "s1d12303", "",
	  START_12303 "5f", "undefined-command " },
	{ "more lines than the part has", "s1d12201", "",
	  "65", "range " },
	{ "five lines", "s1d12300", "",
	  "6c", "range " },
	{ "a run across the test register", "s1d12205", "",
	  START_12205 "a8 =00*3", "test-register " },
	{ "a run across the test register", "s1d12400", "",
	  START_12400 "88 =00*2", "test-register " },
	{ "a run past the glyphs", "s1d12400", "",
	  START_12400 "33 80 =00*49", "range " },
	{ "data before an address", "s1d12303", "",
	  "61 =20", "no-address " },
	{ "data after RE has changed", "s1d12400", "",
	  START_12400 "b0 33 =20", "no-address " },
	{ "A0 moving within a byte", "s1d12303", "bus=8080 four-bit",
	  START_12303 "half 10", "half-byte " },

	/* Start */
	{ "a command before System Set", "s1d12303", "",
	  "00 42 61", "start-order " },
	{ "a command before System Set", "s1d12400", "",
	  "00 30 42 61", "start-order " },
	{ "the booster without a clock", "s1d12205", "",
	  "61 51", "power-order " },
	{ "power after display on", "s1d12200", "",
	  "65 42 " CLEAR_1220X "31 57", "power-order " },
	{ "power too soon after the oscillator", "s1d12303", "",
	  "61 42 +19000 57", "power-wait " },
	{ "display on too soon", "s1d12200", "",
	  "65 42 " CLEAR_1220X "57 +19000 31", "power-wait " },
	{ "display on too soon", "s1d12400", "",
	  "61 42 " CLEAR_1240X "57 +400 31", "power-wait " },
	{ "a circuit that the board lacks", "s1d12200", "power-circuits=follower",
	  "65 42 56", "power-circuits " },
	{ "the oscillator beside an external clock", "s1d12205", "external-clock",
	  "61 42", "two-clocks " },
	{ "the order counts again once noise is mended", "s1d12303", "",
	  START_12303 "noise 00 61 42 57 31 50 40 57", "power-order " },

	/* RAM that was never written */
	{ "a cell", "s1d12303", "",
	  "61 42 b0 =20*31 f0 =00*16 +20000 57 31", "unwritten-ram " },
	{ "a symbol register", "s1d12303", "",
	  "61 42 b0 =20*32 f0 =00*15 +20000 57 31", "unwritten-ram " },
	{ "a signal cell", "s1d12302", "",
	  "61 42 b0 =20*28 f0 =00*13 +20000 57 31", "unwritten-ram " },
	{ "a glyph that comes into view", "s1d12303", "",
	  START_12303 "80 =00*6 b0 =00", "unwritten-ram " },
	{ "a line that scrolls into view", "s1d12402", "",
	  "61 42 b0 =20*32 32 e0 =00*32 30 57 +500 33 lit 11", "unwritten-ram " },
	{ "RAM from before a reset", "s1d12303", "",
	  START_12303 "reset 61 42 +20000 57 31", "unwritten-ram " },

	/* Stop */
	{ "sleep with an icon lit", "s1d12200", "",
	  START_12200 "a0 =01 30 50 41", "static-icons " },
	{ "oscillator off with an icon blinking", "s1d12400", "",
	  START_12400 "82 =01 40", "static-icons " },
	{ "icons written while asleep", "s1d12400", "",
	  START_12400 "30 50 41 80 =00", "static-icons " },
	{ "reset with an icon lit", "s1d12400", "",
	  START_12400 "80 =01 reset", "static-icons " },
	{ "VDD off with the power on", "s1d12400", "",
	  START_12400 "off dark", "stop-order " },
	{ }
};
