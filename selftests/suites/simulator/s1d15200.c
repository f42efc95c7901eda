// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the S1D15200 asks of a board: three chips, a strobe for each, and a clock.
 */
#include "rig.h"

#define STROBE	"E=1, E=0, "

static const struct route {
	const char *board;
	const char *script;	/* gives the chips the start lines 1, 2 and 3 */
} routes[] = {
	{ "1520-cs", "CS0=1, " RESET "D=c1, CS0=0, " STROBE "CS0=1, D=c2, CS1=0, " STROBE
		     "CS1=1, D=c3, CS2=0, " STROBE "CS2=1" },
	{ "1520-8080", RESET_8080 "D=c1, WR=0, WR=1, D=c2, WR1=0, WR1=1, D=c3, WR2=0, WR2=1" },
	{ "1520-uneven", RESET_6800 "D=c1, E=1, E=0, D=c2, E1=1, E1=0, D=c3, E2=1, E2=0" },
};

static void reaches_three_chips(const void *arg)
{
	const struct route *route = arg;
	struct rig *rig = take_pins(route->board);

	play(rig, route->script);
	check_eq(board_register(rig->board, "start_line"), 1);
	check_eq(board_register(rig->board, "second.start_line"), 2);
	check_eq(board_register(rig->board, "third.start_line"), 3);
}

static void inverts_enable(const void *unused)
{
	struct rig *rig = take_pins("1520-inverted");

	play(rig, RESET_6800 "D=c1, E=0");
	check_eq(board_register(rig->board, "start_line"), 0);
	play(rig, "E=1");
	check_eq(board_register(rig->board, "start_line"), 1);
}

static void send(struct rig *rig, const char *strobe, bool a0, const char *bytes)
{
	char *rest = format("%s", bytes), *byte;

	play(rig, format("A0=%d", a0));
	while ((byte = strsep(&rest, " ")))
		play(rig, format("D=%s, %s=1, %s=0", byte, strobe, strobe));
}

static void joins_uneven_chips(const void *unused)
{
	struct rig *rig = take_pins("1520-uneven");
	struct image *want = image_new(85, 8);
	unsigned int x;

	play(rig, RESET_6800 "wait");
	send(rig, "E", 0, "a1 a8 b8 01");
	send(rig, "E", 1, "01 00");
	send(rig, "E1", 0, "a0 b8 00");
	for (x = 0; x < 80; x++)
		send(rig, "E1", 1, x == 78 ? "02" : "00");
	send(rig, "E2", 0, "a1 a8 b8 13");
	send(rig, "E2", 1, "00 00 04");
	send(rig, "E", 0, "af");
	send(rig, "E1", 0, "af");
	check(!glass_read(rig->board)->lit);
	send(rig, "E2", 0, "af");

	image_fill(want, 0, 0, 1, 1, 255);
	image_fill(want, 80, 1, 1, 1, 255);
	image_fill(want, 84, 2, 1, 1, 255);
	glass_check(rig->board, want);
}

static void has_the_widest_glass(const void *unused)
{
	struct sim_frame *frame = glass_read(board_prepare("widest-15710"));

	check_eq(frame->width, 448);
	check_eq(frame->height, 64);
}

static void set_pwm(const char *pwm, const char *file, const char *value)
{
	file_write(format("%s/pwm0/%s", pwm, file), value);
}

/* Returns the folder of the board's PWM chip, whose one channel is set to 2 kHz. */
static char *take_pwm(struct board *board)
{
	char *pwm = file_match(format("/sys/devices/platform/%s.clock/pwm/pwmchip*", board->name));

	if (!file_exists("/sys/class/pwm"))
		skip("the kernel has no PWM");
	check(pwm);
	file_write(format("%s/export", pwm), "0");
	set_pwm(pwm, "period", "500000");
	set_pwm(pwm, "duty_cycle", "250000");

	return pwm;
}

static void needs_the_clock(const void *unused)
{
	struct rig *rig = take_pins("1520-pwm");
	char *pwm = take_pwm(rig->board);

	play(rig, RESET_6800 "log 1, send 0 af");
	check(!glass_read(rig->board)->lit);
	check_eq(board_violations(rig->board, "clock-stopped"), 1);

	set_pwm(pwm, "enable", "1");
	check(glass_read(rig->board)->lit);
	check_eq(board_register(rig->board, "clock"), 1);
	check_eq(board_violations(rig->board, "clock-rate"), 0);
	set_pwm(pwm, "duty_cycle", "440000");
	check_eq(board_violations(rig->board, "clock-rate"), 1);

	set_pwm(pwm, "enable", "0");
	check(!glass_read(rig->board)->lit);
	check_eq(board_violations(rig->board, "clock-stopped"), 2);
	check(matches(" 0 clock 01\n[0-9]+ 0 clock 00$", board_file(rig->board, "log")));
	file_write(format("%s/unexport", pwm), "0");
}

static void clocks_no_unpowered_chip(const void *unused)
{
	struct rig *rig = take_pins("1520-pwm-supply");
	char *pwm = take_pwm(rig->board);

	set_pwm(pwm, "enable", "1");
	check_eq(board_violations(rig->board, "unpowered"), 1);
	set_pwm(pwm, "enable", "0");
	file_write(format("%s/unexport", pwm), "0");
}

static void offers_a_fixed_clock(const void *unused)
{
	struct board *board = board_prepare("1520-clk");
	char *rate = format("/sys/kernel/debug/clk/%s.clock/clk_rate", board->name);

	check_str(file_read(rate), "2000");
	check_eq(board_register(board, "clock"), 0);
	board_control(board, "remove clock");
	check(!file_exists(rate));
	board_control(board, "add clock");
	check(file_exists(rate));
}

void s1d15200_cases(void)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(routes); i++)
		tap_case(reaches_three_chips, &routes[i], "%s: each of three chips is reached",
			 routes[i].board);
	tap_case(inverts_enable, NULL, "a module may invert E");
	tap_case(joins_uneven_chips, NULL, "each chip has its width, offset and direction");
	tap_case(has_the_widest_glass, NULL, "two S1D15710 make 448x64");
	tap_case(needs_the_clock, NULL, "a die with no oscillator needs the PWM");
	tap_case(clocks_no_unpowered_chip, NULL, "which must stand while VDD is off");
	tap_case(offers_a_fixed_clock, NULL, "a fixed clock comes and goes");
}
