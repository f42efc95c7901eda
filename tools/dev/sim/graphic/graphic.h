/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the models of all graphic parts have in common: a RAM of pages, the
 * glass in front of it, and the power circuits that drive it.
 *
 * Options of the wiring:
 *	first-common=N	S1D15721: the top row is on the Nth common in scan order
 *	commons=N	S1D15721: the glass has only N commons, and row N is the icon row
 *	flaky-reset	the module's own reset fails, and only the reset command mends that
 *	power-wait-ms=N	the capacitors take this long to charge
 */
#ifndef SIM_GRAPHIC_H
#define SIM_GRAPHIC_H

#include "../chip.h"

#define GRAPHIC_MAX_PAGES	21
#define GRAPHIC_MAX_COLUMNS	256

#define GRAPHIC_FOLLOWER	BIT(0)
#define GRAPHIC_REGULATOR	BIT(1)
#define GRAPHIC_BOOSTER		BIT(2)
#define GRAPHIC_POWER_MASK	(GRAPHIC_BOOSTER | GRAPHIC_REGULATOR | GRAPHIC_FOLLOWER)

/* The registers whose writing the models keep track of */
enum graphic_setting {
	SETTING_DISPLAY,
	SETTING_START_LINE,
	SETTING_INVERT,
	SETTING_ALL_POINTS,
	SETTING_SEGMENT_DIRECTION,
	SETTING_COMMON_DIRECTION,
	SETTING_BIAS,
	SETTING_RATIO,
	SETTING_VOLUME,
	SETTING_POWER,
	SETTING_MODE,
	SETTING_LINES,
	SETTING_MLS,
	SETTING_FREQUENCY,
	SETTING_GRADIENT,
	SETTING_COUNT
};

/**
 * struct graphic_drive - the voltage that the built-in regulator makes at 25 degrees C
 * @gain: for each ratio, in thousandths
 * @low_mv: what that multiplies at the lowest volume
 * @high_mv: and at the highest; it is linear between them
 * @rated_mv: the most that the manual allows in operation
 */
struct graphic_drive {
	u16 gain[8];
	u16 low_mv;
	u16 high_mv;
	u16 rated_mv;
};

/**
 * struct graphic_part - the &sim_part.data of a graphic part
 * @segments: outputs; may be fewer than @ram_columns
 * @commons: rows, the icon row apart
 * @ram_columns: of every page
 * @icon_page: the last page, which only the icon row shows
 * @volume_steps: of the electronic volume
 * @bias: the ratio for each register value
 * @no_common_direction: the commons are on another chip
 * @clone: another vendor's, with no deadline for power and any combination of circuits
 * @has_booster: F8 sets a booster ratio, and is no test command
 * @reset_ratio: the regulator ratio after a reset
 * @discharge_time: from the end of the drive to VDD off, if the manual gives one
 * @drive: NULL if no manual gives a formula
 */
struct graphic_part {
	unsigned int segments;
	unsigned int commons;
	unsigned int ram_columns;
	unsigned int icon_page;
	unsigned int volume_steps;
	const char *bias[4];
	bool no_common_direction;
	bool clone;
	bool has_booster;
	u8 reset_ratio;
	u32 discharge_time;
	const struct graphic_drive *drive;
};

/* RES clears all of these; a model then sets those that start at another value. */
struct graphic_registers {
	bool display_on;
	bool invert;
	bool all_points;
	bool segment_reverse;
	bool common_reverse;
	bool power_save;
	bool oscillator_off;
	bool discharge;
	bool read_modify_write;
	bool test_mode;
	bool grey;
	u8 lines;
	u8 first_line;
	u8 start_line;
	u8 page;
	u8 column;
	u8 return_column;
	u8 bias;
	u8 ratio;
	u8 volume;
	u8 power;
	u8 bus_holder;
	u8 grey_pattern;
};

/**
 * struct graphic_state - the first member of each model's state
 * @reg: the registers
 * @ram: the display data
 * @written: which bytes of @ram have been written since VDD came on
 * @first_common: the option of that name
 * @commons: likewise
 * @set: settings written since RES
 * @stale: settings not written since a fault
 * @test_mode_shows: a fault led into the test mode; see graphic_enter_test_mode()
 * @wedged: the reset at power-on has failed
 * @over_driven: the drive voltage is above the rating
 * @driving: commands have brought the drive voltages up
 * @driven: they have been up since RES was released
 * @stop_time: when @driving ended
 * @stop_fault: how RES broke the stop order, should VDD go off next
 * @power_steps: the first values that the power control took, a hex digit each
 * @power_time: when the last of them came
 * @power_gap_us: the shortest time between two of them
 */
struct graphic_state {
	struct graphic_registers reg;
	u8 ram[GRAPHIC_MAX_PAGES][GRAPHIC_MAX_COLUMNS];
	bool written[GRAPHIC_MAX_PAGES][GRAPHIC_MAX_COLUMNS];
	unsigned int first_common;
	unsigned int commons;
	unsigned long set;
	unsigned long stale;
	bool test_mode_shows;
	bool wedged;
	bool over_driven;
	bool driving;
	bool driven;
	u64 stop_time;
	const char *stop_fault;
	unsigned int power_steps;
	u64 power_time;
	u32 power_gap_us;
};

static inline const struct graphic_part *graphic_part(const struct sim_chip *chip)
{
	return chip->part->data;
}

static inline struct graphic_state *graphic_state(const struct sim_chip *chip)
{
	return chip->state;
}

static inline struct graphic_registers *graphic_registers(const struct sim_chip *chip)
{
	return &graphic_state(chip)->reg;
}

extern const struct sim_model sim_s1d10605_model;
extern const struct sim_model sim_st7567a_model;
extern const struct sim_model sim_uc1701x_model;
extern const struct sim_model sim_s1d15300_model;
extern const struct sim_model sim_s1d15721_model;

/* state.c */
int graphic_init(struct sim_chip *chip);
void graphic_common_command(struct sim_chip *chip, u8 command);
void graphic_reset(struct sim_chip *chip);
void graphic_scramble(struct sim_chip *chip);
void graphic_describe(const struct sim_chip *chip, struct sim_text *text);
bool graphic_upset(struct sim_chip *chip);
__printf(3, 4)
void graphic_violation(struct sim_chip *chip, const char *kind, const char *format, ...);
void graphic_mark(struct sim_chip *chip, enum graphic_setting setting);
void graphic_enter_test_mode(struct sim_chip *chip, u8 command);
bool graphic_store(struct sim_chip *chip, u8 page, u8 column, u8 data);
void graphic_set_display(struct sim_chip *chip, bool on);
void graphic_set_start_line(struct sim_chip *chip, u8 line);
void graphic_begin_read_modify_write(struct sim_chip *chip);
void graphic_end_read_modify_write(struct sim_chip *chip);

/* power.c */
u8 graphic_wired_power(const struct sim_chip *chip);
void graphic_require_settings(struct sim_chip *chip, unsigned long settings);
void graphic_set_power(struct sim_chip *chip, u8 power);
unsigned int graphic_drive_mv(const struct sim_chip *chip);
void graphic_check_rating(struct sim_chip *chip);
void graphic_check_charged(struct sim_chip *chip);
void graphic_track_drive(struct sim_chip *chip);
bool graphic_must_discharge(const struct sim_chip *chip);
void graphic_check_power_off(struct sim_chip *chip, bool needs_reset);

/* glass.c */
bool graphic_lit(const struct sim_chip *chip);
void graphic_render(const struct sim_chip *chip, struct sim_frame *frame, bool blinked);
void graphic_check_written(struct sim_chip *chip);

#endif
