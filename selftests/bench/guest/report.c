// SPDX-License-Identifier: GPL-2.0-only
/* Tables in reStructuredText, which read well in a terminal too. */
#include <stdarg.h>

#include "bench.h"

#define MAX_ROWS	64
#define MAX_COLUMNS	12

static char *cells[MAX_ROWS][MAX_COLUMNS];
static int widths[MAX_COLUMNS];
static unsigned int rows, columns;

static char *targets[MAX_ROWS];
static unsigned int target_count, missed;

void table_begin(const char *title, const char *heading)
{
	printf("%s\n\n", title);
	memset(widths, 0, sizeof(widths));
	rows = 0;
	table_row("%s", heading);
}

void table_row(const char *text, ...)
{
	unsigned int column;
	va_list args;
	char *rest;

	va_start(args, text);
	check(vasprintf(&rest, text, args) >= 0);
	va_end(args);

	check(rows < MAX_ROWS);
	for (column = 0; rest; column++) {
		char *cell = strsep(&rest, "\t");

		check(column < MAX_COLUMNS);
		cells[rows][column] = cell;
		if (strlen(cell) > widths[column])
			widths[column] = strlen(cell);
	}

	if (rows++)
		check_eq(column, columns);
	columns = column;
}

static void print_rule(void)
{
	unsigned int column, i;

	for (column = 0; column < columns; column++) {
		for (i = 0; i < widths[column]; i++)
			putchar('=');
		fputs(column + 1 < columns ? "  " : "\n", stdout);
	}
}

static void print_row(unsigned int row)
{
	unsigned int column;

	for (column = 0; column + 1 < columns; column++)
		printf("%-*s  ", widths[column], cells[row][column]);
	puts(cells[row][column]);
}

void table_end(void)
{
	unsigned int row;

	print_rule();
	print_row(0);
	print_rule();
	for (row = 1; row < rows; row++)
		print_row(row);
	print_rule();
	putchar('\n');
	fflush(stdout);
}

void target(const char *goal, bool met, const char *measured)
{
	check(target_count < MAX_ROWS);
	targets[target_count++] = format("%s\t%s\t%s", goal, measured, met ? "met" : "MISSED");
	missed += !met;
}

/* Returns whether all are met. */
bool report_targets(void)
{
	unsigned int i;

	table_begin("Targets", "Target\tMeasured\tResult");
	for (i = 0; i < target_count; i++)
		table_row("%s", targets[i]);
	table_end();
	printf("%u met, %u missed\n", target_count - missed, missed);

	return !missed;
}
