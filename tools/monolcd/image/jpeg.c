// SPDX-License-Identifier: GPL-2.0-only
/* Reads JPEG, at no greater size than dots need. */
#include <setjmp.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include <jpeglib.h>
#include <jerror.h>

#include "monolcd/image/picture.h"

/* Each scan of a progressive file costs a pass over the whole picture. */
#define SCANS_MAX	100
#define ENOUGH_PIXELS	512
#define EXIF_HEADER	"Exif\0"
#define END_MARKER	"\xff\xd9"

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct picture *picture;
	jmp_buf escape;
	int status;
};

static void give_up(struct decoder *decoder, const char *reason)
{
	decoder->status = picture_damaged(decoder->picture, "JPEG", reason);
	longjmp(decoder->escape, 1);
}

static void on_error(struct jpeg_common_struct *jpeg)
{
	char reason[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, reason);
	give_up(jpeg->client_data, reason);
}

/* After most warnings, libjpeg would go on with made-up pixels. */
static void on_message(struct jpeg_common_struct *jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (level < 0 && code != JWRN_EXTRANEOUS_DATA &&
	    code != JWRN_JFIF_MAJOR && code != JWRN_ADOBE_XFORM &&
	    code != JWRN_NOT_SEQUENTIAL)
		on_error(jpeg);
}

static void on_progress(struct jpeg_common_struct *jpeg)
{
	struct decoder *decoder = jpeg->client_data;

	if (decoder->jpeg.input_scan_number > SCANS_MAX)
		give_up(decoder, "too many scans");
}

static void read_exif(struct decoder *decoder)
{
	const size_t skip = sizeof(EXIF_HEADER);

	for (jpeg_saved_marker_ptr m = decoder->jpeg.marker_list; m;
	     m = m->next) {
		if (m->data_length > skip &&
		    !memcmp(m->data, EXIF_HEADER, skip)) {
			picture_read_exif(decoder->picture, m->data + skip,
					  m->data_length - skip);
			return;
		}
	}
}

static unsigned int light_of(const struct jpeg_decompress_struct *jpeg,
			     const JSAMPLE *p)
{
	/* Adobe's programs store inks inverted. */
	unsigned int flip = jpeg->saw_Adobe_marker ? 0 : 255;

	if (jpeg->output_components == 1)
		return *p;
	return brightness(p[0] ^ flip, p[1] ^ flip, p[2] ^ flip) *
	       (p[3] ^ flip) / 255;
}

static void read_rows(struct jpeg_decompress_struct *jpeg,
		      struct picture *picture)
{
	unsigned int size = jpeg->output_components;
	JSAMPARRAY row = jpeg->mem->alloc_sarray((j_common_ptr)jpeg,
						 JPOOL_IMAGE,
						 picture->width * size, 1);

	for (unsigned int y = 0; y < picture->height; y++) {
		jpeg_read_scanlines(jpeg, row, 1);
		for (unsigned int x = 0; x < picture->width; x++)
			picture_put(picture, x, y,
				    light_of(jpeg, *row + x * size), 255);
	}
}

/*
 * libjpeg keeps all of a progressive file's coefficients: up to 6 bytes a
 * pixel. But at an eighth of the size a pixel is the mean of its block, which
 * the first scan gives. That can be put out as it is read, so one row of blocks
 * stands in for the whole array.
 */
static jvirt_barray_ptr request_one_row(j_common_ptr jpeg, int pool,
					boolean zero, JDIMENSION across,
					JDIMENSION down, JDIMENSION at_once)
{
	JBLOCKARRAY rows = jpeg->mem->alloc_barray(jpeg, pool, across, at_once);

	for (JDIMENSION i = 0; i < at_once; i++)
		memset(rows[i], 0, across * sizeof(JBLOCK));
	return (jvirt_barray_ptr)rows;
}

static JBLOCKARRAY access_one_row(j_common_ptr jpeg, jvirt_barray_ptr rows,
				  JDIMENSION first, JDIMENSION count,
				  boolean writable)
{
	return (JBLOCKARRAY)rows;
}

static bool first_scan_will_do(const struct jpeg_decompress_struct *jpeg)
{
	return jpeg->progressive_mode && jpeg->scale_denom == 8 &&
	       !jpeg->Ss && jpeg->Al <= 2 &&
	       (jpeg->comps_in_scan == jpeg->num_components ||
		(jpeg->jpeg_color_space == JCS_YCbCr &&
		 jpeg->cur_comp_info[0] == jpeg->comp_info));
}

static void start_first_scan(struct decoder *decoder)
{
	struct jpeg_decompress_struct *jpeg = &decoder->jpeg;

	if (!memmem(jpeg->src->next_input_byte, jpeg->src->bytes_in_buffer,
		    END_MARKER, strlen(END_MARKER)))
		give_up(decoder, "it ends early");

	jpeg->mem->request_virt_barray = request_one_row;
	jpeg->mem->access_virt_barray = access_one_row;
	jpeg->do_block_smoothing = FALSE;
	jpeg->buffered_image = TRUE;
	jpeg_start_decompress(jpeg);
	jpeg_start_output(jpeg, 1);
}

static int decode(struct decoder *decoder, const struct bytes *file)
{
	struct jpeg_decompress_struct *jpeg = &decoder->jpeg;

	if (setjmp(decoder->escape))
		return decoder->status;

	jpeg_create_decompress(jpeg);
	jpeg->progress = &decoder->progress;
	jpeg_mem_src(jpeg, (const unsigned char *)file->data, file->size);
	jpeg_save_markers(jpeg, JPEG_APP0 + 1, 0xffff);
	jpeg_read_header(jpeg, TRUE);
	if (picture_check_size(decoder->picture, jpeg->image_width,
			       jpeg->image_height))
		return STATUS_BAD_FILE;
	read_exif(decoder);

	jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK :
							    JCS_GRAYSCALE;
	while (jpeg->scale_denom < 8 &&
	       MIN(jpeg->image_width, jpeg->image_height) >=
	       2 * ENOUGH_PIXELS * jpeg->scale_denom)
		jpeg->scale_denom *= 2;

	if (first_scan_will_do(jpeg))
		start_first_scan(decoder);
	else
		jpeg_start_decompress(jpeg);
	if (picture_start(decoder->picture, jpeg->output_width,
			  jpeg->output_height))
		return STATUS_BAD_FILE;
	read_rows(jpeg, decoder->picture);
	return STATUS_OK;
}

int load_jpeg(struct picture *picture, const struct bytes *file)
{
	struct decoder decoder = { .picture = picture };
	int status;

	decoder.jpeg.client_data = &decoder;
	decoder.jpeg.err = jpeg_std_error(&decoder.errors);
	decoder.errors.error_exit = on_error;
	decoder.errors.emit_message = on_message;
	decoder.progress.progress_monitor = on_progress;

	status = decode(&decoder, file);
	jpeg_destroy_decompress(&decoder.jpeg);
	return status;
}
