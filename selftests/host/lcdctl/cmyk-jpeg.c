// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes a 32x8 JPEG of paper, cyan, magenta and black, as print shops' programs
 * do: "cmyk" and "ycck" are Adobe's inverted forms, "plain" has no Adobe marker.
 */
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#define PATCH	8
#define INKS	4

int main(int argc, char **argv)
{
	static const JSAMPLE patches[][INKS] = {
		{ 0, 0, 0, 0 }, { 255, 0, 0, 0 }, { 0, 255, 0, 0 }, { 0, 0, 0, 255 },
	};
	struct jpeg_compress_struct jpeg;
	struct jpeg_error_mgr errors;
	JSAMPLE samples[4 * PATCH * INKS];
	JSAMPROW row = samples;

	if (argc != 2)
		return 2;

	jpeg.err = jpeg_std_error(&errors);
	jpeg_create_compress(&jpeg);
	jpeg_stdio_dest(&jpeg, stdout);
	jpeg.image_width = 4 * PATCH;
	jpeg.image_height = PATCH;
	jpeg.input_components = INKS;
	jpeg.in_color_space = JCS_CMYK;
	jpeg_set_defaults(&jpeg);
	jpeg_set_colorspace(&jpeg, strcmp(argv[1], "ycck") ? JCS_CMYK : JCS_YCCK);
	jpeg_set_quality(&jpeg, 100, TRUE);
	jpeg.write_Adobe_marker = strcmp(argv[1], "plain") != 0;
	for (int ink = 0; ink < INKS; ink++) {
		jpeg.comp_info[ink].h_samp_factor = 1;
		jpeg.comp_info[ink].v_samp_factor = 1;
	}

	for (size_t i = 0; i < sizeof(samples); i++) {
		JSAMPLE ink = patches[i / INKS / PATCH][i % INKS];

		samples[i] = jpeg.write_Adobe_marker ? MAXJSAMPLE - ink : ink;
	}

	jpeg_start_compress(&jpeg, TRUE);
	while (jpeg.next_scanline < jpeg.image_height)
		jpeg_write_scanlines(&jpeg, &row, 1);
	jpeg_finish_compress(&jpeg);
	return 0;
}
