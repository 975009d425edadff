// SPDX-License-Identifier: GPL-2.0-only
/* Which model of Raspberry Pi obeys which filter, and boots which tree. */
#include <fnmatch.h>
#include <string.h>

#include "monolcd/base/file.h"
#include "monolcd/boot/models.h"

#define OLDER	"brcm,bcm2835"
#define PI4	"brcm,bcm2711"
#define PI5	"brcm,bcm2712"

const struct model models[] = {
	{ "pi0", "", "model-zero", "zero", OLDER },
	{ "pi0w", "pi0", "model-zero-w", "zero-w", OLDER },
	{ "pi02", "pi0 pi0w", "model-zero-2*", "zero-2-w", OLDER },
	{ "pi1", "", "model-[ab]*", "b-plus", OLDER },
	{ "pi2", "", "2-model-b*", "2-b", OLDER },
	{ "pi3", "", "3-model-b", "3-b", OLDER },
	{ "pi3+", "pi3", "3-model-?-plus", "3-b-plus", OLDER },
	{ "pi4", "", "4-model-b", "4-b", PI4 },
	{ "pi400", "pi4", "400", "400", PI4 },
	{ "pi5", "", "5-model-b", "5-b", PI5 },
	{ "pi500", "pi5", "500", "500", PI5 },
	{ "cm1", "pi1", "compute-module", "cm", OLDER },
	{ "cm3", "pi3", "3-compute-module*", "cm3", OLDER },
	{ "cm4", "pi4", "4-compute-module", "cm4", PI4 },
	{ "cm4s", "pi4", "4-compute-module-s", "cm4s", PI4 },
	{ "cm5", "pi5", "5-compute-module", "cm5-*", PI5 },
	{ }
};

static bool has_word(const char *words, const char *filter)
{
	size_t length;

	filter += *filter == '[';
	length = strcspn(filter, "]");
	for (; *words; words += strspn(words, " ")) {
		if (strcspn(words, " ") == length &&
		    !strncasecmp(words, filter, length))
			return true;
		words += strcspn(words, " ");
	}
	return false;
}

const struct model *model_named(const char *filter)
{
	for (const struct model *model = models; model->name; model++)
		if (has_word(model->name, filter))
			return model;
	return NULL;
}

bool model_obeys(const struct model *model, const char *filter)
{
	return has_word(model->name, filter) || has_word(model->also, filter);
}

int model_option(const char *text, const struct model **model)
{
	char names[128] = "";

	*model = text ? model_named(text) : NULL;
	if (!text || *model)
		return STATUS_OK;

	for (const struct model *m = models; m->name; m++)
		append(names, sizeof(names), " %s", m->name);
	return fail(STATUS_USAGE, "--board is one of%s; not \"%s\"", names,
		    text);
}

const struct model *model_running(void)
{
	char compatible[128];
	const char *name;

	attribute_read("/sys/firmware/devicetree/base", "compatible",
		       compatible, sizeof(compatible));
	name = after(compatible, "raspberrypi,");
	for (const struct model *model = models; name && model->name; model++)
		if (!fnmatch(model->compatible, name, 0))
			return model;
	return NULL;
}

bool model_is_module(const struct model *model)
{
	return model && after(model->name, "cm");
}
