// SPDX-License-Identifier: GPL-2.0-only
/*
 * Does what each question says, by the look and the pixels of the glass. Nothing here
 * may read the wiring, the registers, the device tree or sysfs.
 */
#include "../../../tools/dev/sim/character/font.h"
#include "tune.h"

#define MIRRORED	1
#define UPSIDE_DOWN	2
/* Steps of the sweep that go by before Enter is down */
#define SLOWNESS	2
#define GLANCE_MS	100
#define MOST_KEYS	300

#define UP		"\033[A"
#define DOWN		"\033[B"
#define RIGHT		"\033[C"
#define LEFT		"\033[D"

static const struct edge {
	const char *name;
	unsigned int turn;	/* that brings it to the top */
	const char *outwards;
	const char *inwards;
} edges[] = {
	{ "top edge", 0, UP, DOWN },
	{ "left edge", 90, LEFT, RIGHT },
	{ "bottom edge", 180, DOWN, UP },
	{ "right edge", 270, RIGHT, LEFT },
};

static enum sim_look look(struct person *person)
{
	struct sim_frame *frame;
	enum sim_look result;

	sleep_ms(GLANCE_MS);
	frame = glass_read(person->board);
	result = frame->look;
	free(frame);
	return result;
}

static struct image *view(struct person *person, unsigned int turn)
{
	sleep_ms(GLANCE_MS);
	return image_rotate(glass_image(person->board), (360 - person->held + turn) % 360);
}

static bool is_on(const struct image *image, unsigned int x, unsigned int y)
{
	return image->pixels[y * image->width + x];
}

static void press(struct person *person, const char *keys)
{
	terminal_type(person->terminal, keys);
	check(terminal_await_prompt(person->terminal));
}

static void choose(struct person *person, unsigned int number)
{
	press(person, format("%u", number));
	terminal_type(person->terminal, "\r");
}

static bool has_letter_at(const struct image *image, unsigned int left, unsigned int top,
			  char letter, unsigned int flips)
{
	for (unsigned int y = 0; y < SIM_FONT_HEIGHT; y++) {
		u8 dots = sim_rom_row(letter, 0, flips & UPSIDE_DOWN ? SIM_FONT_HEIGHT - 1 - y : y);

		for (unsigned int x = 0; x < SIM_FONT_WIDTH; x++)
			if (is_on(image, left + x, top + y) !=
			    (dots >> (flips & MIRRORED ? x : SIM_FONT_WIDTH - 1 - x) & 1))
				return false;
	}
	return true;
}

bool shows_letter(const struct image *image, char letter, unsigned int flips)
{
	for (unsigned int y = 0; y + SIM_FONT_HEIGHT <= image->height; y++)
		for (unsigned int x = 0; x + SIM_FONT_WIDTH <= image->width; x++)
			if (has_letter_at(image, x, y, letter, flips))
				return true;
	return false;
}

/* A bit for each way in which an F shows */
static unsigned int ways_of_f(const struct image *image)
{
	unsigned int ways = 0;

	for (unsigned int flips = 0; flips < 4; flips++)
		ways |= shows_letter(image, 'F', flips) << flips;
	return ways;
}

static bool sees_letters(struct person *person)
{
	enum sim_look now = look(person);
	struct image *image;

	if (now == SIM_LOOK_BLANK)
		return false;
	if (now == SIM_LOOK_BLACK)
		fail("the glass went black without showing the card");

	image = glass_image(person->board);
	return ways_of_f(image) || ways_of_f(image_rotate(image, 90));
}

static void watch_sweep(struct person *person)
{
	while (!sees_letters(person))
		check(terminal_await_prompt(person->terminal));
	for (unsigned int step = 0; step < SLOWNESS; step++)
		check(terminal_await_prompt(person->terminal));
	terminal_type(person->terminal, "\r");
}

static void refine(struct person *person)
{
	enum sim_look now;

	while ((now = look(person)) != SIM_LOOK_RIGHT) {
		char *before = strdup(terminal_status(person->terminal));

		check(person->terminal->keys < MOST_KEYS);
		press(person, now < SIM_LOOK_RIGHT ? "+" : "-");
		if (!strcmp(before, terminal_status(person->terminal))) {
			terminal_type(person->terminal, "b");
			return;
		}
	}
	terminal_type(person->terminal, "\r");
}

static void describe_f(struct person *person)
{
	unsigned int ways = ways_of_f(view(person, 0));

	if (__builtin_popcount(ways) == 1)
		choose(person, __builtin_ffs(ways));
	else
		choose(person, !ways && ways_of_f(view(person, 90)) ? 5 : 6);
}

/* The bar's lines are the ones with a long stroke, and an F has none. */
static bool has_stroke(const struct image *image, unsigned int y)
{
	static const u8 stroke[] = { 255, 255, 255, 255, 255, 255, 255, 255 };

	return memmem(&image->pixels[y * image->width], image->width, stroke, sizeof(stroke));
}

static void move_bar(struct person *person, const struct edge *edge)
{
	bool inside = terminal_says(person->terminal, "inside the glass");

	for (;;) {
		struct image *image = view(person, edge->turn);
		unsigned int lines = 0;

		for (unsigned int y = 0; y < image->height; y++)
			lines += has_stroke(image, y);
		if (inside ? lines == 1 : has_stroke(image, 0) && !has_stroke(image, 1))
			break;

		check(person->terminal->keys < MOST_KEYS);
		press(person, lines ? edge->outwards : edge->inwards);
	}
	terminal_type(person->terminal, "\r");
}

/* Dots may be missing only if tune has said so, and none may be astray. */
static void judge_frame(struct person *person)
{
	bool whole = !terminal_says(person->terminal, "is missing"), right = true;
	struct image *image = view(person, 0);
	int last_x = image->width - 1, last_y = image->height - 1;
	int reach = last_x > last_y ? last_x : last_y, on_line = 0;

	for (int y = 0; y <= last_y; y++) {
		for (int x = 0; x <= last_x; x++) {
			bool on = is_on(image, x, y);

			if (!x || !y || x == last_x || y == last_y)
				right &= on || !whole;
			else if (abs(x * last_y + y * last_x - last_x * last_y) <= reach)
				on_line += on;
			else
				right &= !on;
		}
	}
	if (!right || (whole && on_line < reach / 2))
		fail("the last card looks wrong");
	choose(person, 1);
}

static void read_rom_sample(struct person *person)
{
	struct image *image = view(person, 0);

	if (shows_letter(image, 'A', 0) && shows_letter(image, '~', 0))
		choose(person, 1);
	else
		choose(person, shows_letter(image, '=', 0) && shows_letter(image, 'z', 0) ? 3 : 4);
}

void person_answer(struct person *person)
{
	struct terminal *terminal = person->terminal;

	for (unsigned int i = 0; i < ARRAY_SIZE(edges); i++)
		if (terminal_says(terminal, edges[i].name))
			return move_bar(person, &edges[i]);

	if (terminal_says(terminal, "as soon as you see letters")) {
		watch_sweep(person);
	} else if (terminal_says(terminal, "Press + and -")) {
		refine(person);
	} else if (terminal_says(terminal, "potentiometer")) {
		check(sees_letters(person));
		terminal_type(terminal, "\r");
	} else if (terminal_says(terminal, "How do the letters F look")) {
		describe_f(person);
	} else if (terminal_says(terminal, "thin frame")) {
		judge_frame(person);
	} else if (terminal_says(terminal, "pair of characters")) {
		read_rom_sample(person);
	} else {
		fail("a strange question: %s", terminal->text);
	}
}
