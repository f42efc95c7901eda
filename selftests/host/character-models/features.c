// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the manuals say that each command does.
 */
#include "script.h"

const struct script feature_scripts[] = {
	/* Start-up sequences that are known to work on real glass */
	{ "the known 16x2 start lights it", "sed1233", "",
	  "61 23 31 78 42 dark 57 lit b0 'Hello row0:Hello contrast=8",
	  "power-wait unwritten-ram " },
	{ "the known 12x4 start lights it", "sed1230", "",
	  "68 23 31 70 42 " CLEAR_1230X "+20000 dark 57 +20000 lit e0 'Four row3:Four" },
	{ "the known start lights it", "sed1220", "rows=2",
	  "61 42 57 " CLEAR_1220X "+20000 dark 31 lit c0 'Two row1:Two" },

	/* Text */
	{ "the manual's example shows its word", "s1d12200", "",
	  "64 a8 =00 42 57 " CLEAR_1220X "b0 'EPSON +20000 31 row0:EPSON dots0,0:1f" },
	{ "home goes to the first cell", "s1d12303", "",
	  START_12303 "c5 1f 'A row0:A" },
	{ "lines beyond the duty stay blank", "s1d12300", "",
	  START_12300 "d0 'E dots0,16:1f 61 dots0,16:00" },
	{ "the 4-bit bus takes the high half first", "s1d12400", "bus=6800 four-bit",
	  START_12400 "b0 'Half row0:Half" },
	{ "a moved ROM has its letters elsewhere", "s1d12303", "rom-shift=4",
	  START_12303 "b0 =49 dots0,0:1f dots0,1:10" },
	{ "CG enables the user glyphs", "s1d12303", "",
	  START_12303 "88 =01*6 =13 b0 =01 dots0,6:13 60 dots0,6:15" },
	{ "glyphs are in the second bank", "s1d12400", "",
	  START_12400 "33 a8 =01*7 =13 31 b0 =05 dots0,7:13" },
	{ "option ROMs differ above 9f", "s1d12400", "",
	  START_12400 "b0 =a0 =9f dots0,4:10 6d dots0,4:13 dots1,4:10" },

	/* Power */
	{ "it needs display, clock and all circuits", "s1d12303", "",
	  START_12303 "lit 30 dark 31 43 dark 42 lit 56 dark 57 lit 40 dark" },
	{ "an external supply needs no circuits", "s1d12303", "power-circuits=external",
	  "61 42 " CLEAR_1230X "31 lit" },
	{ "an external clock needs no oscillator", "s1d12400", "external-clock",
	  "61 " CLEAR_1240X "57 +500 31 lit" },
	{ "IRS must suit the board", "s1d12400", "external-resistors",
	  START_12400 "dark 33 55 lit quarter_bias=1 ratio=1 31 5f high_power=1" },
	{ "the volume counts down", "s1d12200", "",
	  START_12200 "contrast=31 a8 =1f contrast=0" },
	{ "the volume counts down", "s1d12400", "",
	  START_12400 "88 =01 contrast=30" },
	{ "sleep keeps the RAM", "s1d12205", "",
	  START_12205 "b0 'Kept 30 50 41 dark 42 51 31 row0:Kept" },
	{ "reset clears the registers", "s1d12200", "",
	  START_12200 "a0 =10 a8 =05 reset dark power=0 contrast=31 65 42 icon0:0" },
	{ "a refresh with the display on is harmless", "s1d12400", "",
	  START_12400 "00 31 61 42 57 33 58 60 10 20 31 88 =00 80 =00*4 lit" },
	{ "a refresh mends noise", "s1d12303", "",
	  START_12303 "noise 00 61 31 57 42 b0 'Well row0:Well" },

	/* Cursor */
	{ "the cursor is an underline", "s1d12200", "",
	  START_12200 "b1 39 dots1,7:1f dots1,6:00 dots0,7:00 3d dots1,0:00 blinked1,0:1f" },
	{ "blink needs the cursor", "s1d12200", "",
	  START_12200 "b1 35 blinked1,0:00" },
	{ "the cursor is a reversed cell, or two", "s1d12303", "",
	  START_12303 "b1 39 dots1,0:1f dots2,0:00 3b dots2,0:1f" },

	/* Direction */
	{ "S turns the commons over", "s1d12200", "",
	  START_12200 "b0 'L 67 dots0,19:1f dots0,25:10" },
	{ "reversed commons need S", "s1d12200", "common-reverse",
	  START_12200 "b0 'L dots0,19:1f 67 row0:L" },
	{ "S2 mirrors the line", "s1d12205", "",
	  START_12205 "b0 'L 65 dots11,0:01 dots0,0:00" },
	{ "SS mirrors each cell", "s1d12400", "",
	  START_12400 "b0 'L 33 62 dots0,0:01" },
	{ "reversed segments need SS and the last cells", "s1d12400", "segment-reverse",
	  START_12400 "be 'BA 33 62 row0:AB" },

	/* Whole lines */
	{ "DC doubles the third of three lines", "s1d12205", "",
	  START_12205 "b0 'A d0 'T 33 row0:A dots0,9:1f dots0,10:1f dots0,23:04 dots0,24:00" },
	{ "DC doubles the first of two lines", "s1d12205", "rows=2",
	  START_12205 "69 b0 'T 33 dots0,1:1f row1:T" },
	{ "a doubled line pushes the next down", "s1d12400", "",
	  START_12400 "b0 'T c0 'B 33 21 dots0,1:1f row1:T row2:B" },
	{ "lines scroll, and home undoes it", "s1d12400", "",
	  START_12400 "b0 'A f0 'E 33 12 row2:E row3:A 31 10 row0:A" },
	{ "blinking follows the RAM line", "s1d12400", "",
	  START_12400 "22 dots0,9:00 blinked0,9:1f blinked0,0:00 33 11 blinked0,0:1f" },

	/* Beyond the text */
	{ "symbols, and their blinking under the cursor", "s1d12200", "",
	  START_12200
	  "e0 =10 fb =01 symbol0:1 symbol1:0 symbol119:1 e0 39 symbol0:2 30 symbol119:0" },
	{ "symbols blink by groups", "s1d12205", "",
	  START_12205 "e1 =30 =10 symbol5:2 symbol6:0 symbol10:1" },
	{ "symbols interleave", "s1d12300", "",
	  START_12300 "f0 =18 fc =04 symbol26:1 symbol0:1 symbol1:0 symbol51:1 symbol25:0" },
	{ "symbols interleave", "s1d12303", "",
	  START_12303 "f1 =10 ff =02 symbol34:1 symbol31:1" },
	{ "symbols interleave", "s1d12304", "",
	  START_12300 "f0 =10 fb =04 symbol24:1 symbol47:1" },
	{ "symbols blink in two ways", "s1d12400", "",
	  START_12400 "33 e0 =d0 =90 ff =01 symbol0:2 symbol1:0 symbol6:2 symbol159:1" },
	{ "the signal column lacks the middle dot", "s1d12200", "",
	  START_12200 "80 =1f =00*7 cc =00 signal40:1 signal42:0 signal44:1 signal45:0" },
	{ "the signal column has two dots", "s1d12305", "",
	  START_12303 "80 =1f*7 bc =00 signal0:1 signal1:0 signal4:1" },
	{ "static icons show in standby", "s1d12210", "",
	  "61 42 a0 =11 =10 =01 43 dark icon0:2 icon4:1 icon9:1 icon1:0" },
	{ "static icons show in standby", "s1d12400", "",
	  START_12400 "80 =11 =01 =10 30 43 50 dark icon0:2 icon4:1 icon9:1 icon1:0" },
	{ "the indicator shows only in standby", "s1d12300", "",
	  START_12300
	  "23 indicator0:0 43 indicator0:1 21 indicator0:2 22 indicator0:3 41 indicator0:0" },
	{ "the LEDs and their timer", "s1d12205", "",
	  START_12205 "aa =09 31 led0:1 led1:1 +15000000 led0:1 led1:0" },
	{ }
};
