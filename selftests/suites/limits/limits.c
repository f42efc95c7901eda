// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bad values, in every sysfs file and every device tree property.
 */
#include <glob.h>
#include <sys/stat.h>

#include "../../common/scene.h"

static void accepts(const void *name)
{
	struct board *board = board_plug(name);

	glass_wait_lit(board, true);
}

static struct board *refused(const char *name)
{
	struct board *board = board_prepare(name);

	check(!board_attach(board));
	check_eq(board_counter(board, "bytes"), 0);
	check_eq(board_counter(board, "resets"), 0);

	return board;
}

static void refuses_number(const void *name)
{
	struct board *board = refused(name);

	klog_expect(format("%s = %u .*; allowed: .", dt_string(board, "test,property"),
			   dt_u32(board, "test,value", 0)));
	klog_expect("failed with error -22");
}

static void refuses_form(const void *name)
{
	struct board *board = refused(name);

	klog_expect(format("%s .*; allowed: .", dt_string(board, "test,property")));
	klog_expect("failed with error -22");
}

/* To gpiolib, a line that the chip lacks is one that may yet come. */
static void refuses_reference(const void *name)
{
	refused(name);
	if (!strstr(file_read("/sys/kernel/debug/devices_deferred"), "-gpios"))
		klog_expect("epson-.lcd .*(-gpios|secondary-chip|io-channels)");
}

static const char *const never_valid[] = {
	"-1", "-", "1x", "x1", "1.5", "0x", "nonsense", "4294967295", "4294967296", "4294967297",
	"18446744073709551617", "5-2", "0-99999", "1;2", "%s%n", "\xff\xfe",
};

/* The least number above the range of a file, or 0 for one that takes words. */
static long long just_over(struct board *board, const char *file)
{
	static const struct {
		const char *file;
		long long over;
		const char *plus;	/* a file whose number is added */
	} limits[] = {
		{ "contrast", 1, "max_contrast" },
		{ "regulator_ratio", 1, "max_regulator_ratio" },
		{ "column_offset", 1, "max_column_offset" },
		{ "start_line", 1, "max_start_line" },
		{ "segment_reverse", .over = 2 },
		{ "common_reverse", .over = 2 },
		{ "bias", .over = 0 },
		{ "refresh_interval_ms", .over = 3600001 },
		{ "invert", .over = 2 },
		{ "dither", .over = 2 },
		{ "threshold", .over = 256 },
		{ "symbols", .plus = "symbol_count" },
		{ "symbols_blink", .plus = "symbol_count" },
		{ "icons", .plus = "icon_count" },
		{ "icons_blink", .plus = "icon_count" },
		{ "signals", .plus = "signal_count" },
		{ "led_outputs", .over = 2 },
		{ "double_cursor", .over = 2 },
		{ "line_blink", .over = 4 },
		{ "double_height", .over = 4 },
		{ "line_scroll", .over = 4 },
		{ "indicator", .over = 0 },
		{ "encoding", .over = 0 },
		{ "symbols_blink_mode", .over = 0 },
	};
	unsigned int i;

	if (!strcmp(file, "icons") && attr_exists(board, "greys"))
		return glass_read(board)->width;

	for (i = 0; i < ARRAY_SIZE(limits); i++)
		if (!strcmp(file, limits[i].file))
			return limits[i].over +
			       (limits[i].plus ? atoll(attr_read(board, limits[i].plus)) : 0);

	fail("this test does not know the range of the file %s", file);
}

static void check_refusal(struct board *board, const char *file, const char *text)
{
	char *before = attr_read(board, file);
	int ret = attr_try_write(board, file, "%s\n", text);

	if (ret != -EINVAL)
		fail("\"%.40s\" into %s: %s", text, file, strerror(-ret));
	check_str(attr_read(board, file), before);
}

static void check_file(struct board *board, const char *file)
{
	char digits[4000] = { };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(never_valid); i++)
		check_refusal(board, file, never_valid[i]);
	check_refusal(board, file, memset(digits, '9', sizeof(digits) - 1));
	check_refusal(board, file, format("%lld", just_over(board, file)));
}

static bool is_the_drivers(const char *file)
{
	return strcmp(file, "uevent") && strcmp(file, "driver_override");
}

static void files_refuse_bad_values(const void *name)
{
	struct board *board = scene_decorated(name)->board;
	struct look before = look_take(board);
	unsigned int writable = 0;
	glob_t found;
	size_t i;

	board_control(board, "clear");
	check(!glob(format("%s/*", board->device), 0, NULL, &found));
	for (i = 0; i < found.gl_pathc; i++) {
		const char *file = basename(found.gl_pathv[i]);
		struct stat status;

		check(!stat(found.gl_pathv[i], &status));
		if (!S_ISREG(status.st_mode) || !is_the_drivers(file))
			continue;

		if (status.st_mode & 0200) {
			check_file(board, file);
			writable++;
		} else {
			check_eq(attr_try_write(board, file, "1"), -EACCES);
		}
	}
	check(writable >= 4);
	check_eq(attr_try_write(board, "counters/errors", "1"), -EACCES);

	board_settle(board);
	check_eq(board_counter(board, "bytes"), 0);
	look_check(board, before);
}

int main(void)
{
	for_boards("files-", files_refuse_bad_values,
		   "a bad value gets EINVAL and changes nothing");
	for_boards("accept-", accepts, "the display starts");
	for_boards("refuse-", refuses_number, "the probe names the value and what is allowed");
	for_boards("malformed-", refuses_form, "the probe names the property and what is allowed");
	for_boards("broken-", refuses_reference, "the probe names the property");

	return tap_finish();
}
