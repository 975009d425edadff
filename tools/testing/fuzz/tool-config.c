// SPDX-License-Identifier: GPL-2.0-only
/* Any config.txt: setup adds once, changes nothing else, and can be undone. */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "monolcd/config/config.h"

#define OVERLAY	"monolcd-a"
#define SHORT	"pin_a=1"
#define LONG	"pin_a=1111111111111111111111111111111111111111111111111," \
		"pin_b=2222222222222222222222222222222222222222222222222"

static int has_param(const void *context, const char *overlay,
		     const char *param)
{
	return strstr(overlay, "gone") ? -1 : !!after(param, "pin_");
}

static int parse(struct config *config, const void *data, size_t size)
{
	struct bytes bytes = { zeroed(size + 1, 1), size };

	memcpy(bytes.data, data, size);
	return config_parse(config, "fuzz", bytes, has_param, NULL);
}

static void check(const struct config *old, const char *params)
{
	struct bytes once, twice, undone;
	struct config new;

	assert(!config_set(old, OVERLAY, params, &once));
	if (!parse(&new, once.data, once.size)) {
		assert(!config_set(&new, OVERLAY, params, &twice));
		config_remove(&new, NULL, NULL, &undone);
		if (!strstr(old->bytes.data, "monolcd")) {
			assert(after(once.data, old->bytes.data));
			assert(!strcmp(undone.data, old->bytes.data));
		}
		assert(!strcmp(once.data, twice.data));
		free(twice.data);
		free(undone.data);
	} else {
		assert(strstr(old->bytes.data, "monolcd"));
	}
	config_free(&new);
	free(once.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct config config;

	if (!parse(&config, data, size)) {
		check(&config, SHORT);
		check(&config, LONG);
	}
	config_free(&config);
	return 0;
}
