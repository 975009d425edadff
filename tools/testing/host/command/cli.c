// SPDX-License-Identifier: GPL-2.0-only
/* Help, the manual page, completion and exit codes. */
#include "command.h"

static const char *const commands[] = {
	"pins", "setup", "list", "show", "shot", "test", "doctor", "walk",
	"decode", "print",
};

static char *completions(const char *line)
{
	write_file("complete", ". %s/tools/monolcd/monolcd.bash\n"
		   "COMP_LINE='%s'\n"
		   "read -ra COMP_WORDS <<<\"$COMP_LINE\"\n"
		   "[[ $COMP_LINE != *' ' ]] || COMP_WORDS+=('')\n"
		   "COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n"
		   "_monolcd monolcd \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"\n"
		   "echo \"${COMPREPLY[*]}\"\n", top(), line);
	return EXPECT(0, "bash complete");
}

TEST_EACH(every_option_is_documented, commands, command)
{
	char *page = EXPECT(0, "sed 's/\\\\-/-/g' %s/tools/monolcd/monolcd.1",
			    top());
	char *manual = read_file("%s/Documentation/command.md", top());
	char *options = completions(str("monolcd %s --", *command)), *option;

	CHECK_HAS(EXPECT(0, "monolcd --help"), str("\n  %s ", *command));
	CHECK_HAS(EXPECT(0, "monolcd help %s", *command),
		  str("usage: monolcd %s", *command));
	CHECK_HAS(page, str(".SS %s", *command));
	CHECK_HAS(options, " --help\n");
	while (*(option = strsep(&options, "\n "))) {
		CHECK_HAS(page, option);
		CHECK_HAS(manual, option);
	}
}

TEST(manual_page_is_well_formed)
{
	CHECK_STR(EXPECT(0, "mandoc -T lint -W warning %s/tools/monolcd/*.1",
			 top()), "");
}

TEST(completion)
{
	CHECK_STR(completions("monolcd sh"), "show shot\n");
	CHECK_STR(completions("monolcd show --fit s"), "stretch\n");
	CHECK_STR(completions("monolcd test ch"), "checker\n");
	CHECK_STR(completions("monolcd pins --overlays overlays cfag"),
		  "cfag14432c cfag16080a\n");
	CHECK_STR(completions("monolcd setup --overlays overlays ks0108 swap"),
		  "swap_halves\n");
	CHECK_STR(completions("monolcd show "), "\n");
	CHECK_STR(completions("monolcd print --font bui"), "builtin\n");
}

static const struct misuse {
	const char *arguments;
	int status;
	const char *message;
} misuses[] = {
	{ "", 2, "usage:" },
	{ "frob", 2, "unknown command frob" },
	{ "list --frob", 2, "unknown option --frob" },
	{ "list -jz", 2, "unknown option -z" },
	{ "list extra", 2, "unexpected extra" },
	{ "show", 2, "expected FILE" },
	{ "show x --fit", 2, "a value must follow --fit" },
	{ "show x --fit=wide", 2, "inside, fill, stretch, none" },
	{ "show x -t 256", 2, "from 1 to 255" },
	{ "show x --preview 128", 2, "height of --preview" },
	{ "shot -s -1", 2, "from 1 to 16" },
	{ "test stripes", 2, "card, bits" },
	{ "show --preview 8x8 absent", 4, "absent: No such file" },
	{ "show --preview 8x8 .", 3, "Is a directory" },
	{ "decode .", 3, "Is a directory" },
	{ "pins --overlays overlays cfah", 4, "choose from: agm12864a" },
	{ "pins --overlays . cfah2004a", 4, "has no monolcd overlays" },
	{ "setup -c absent --overlays overlays ks0108", 4, "absent: No such" },
	{ "--help >/dev/full", 1, "cannot write" },
};

TEST_EACH(refuses, misuses, misuse)
{
	struct result result = shell("monolcd %s", misuse->arguments);

	CHECK_HAS(result.err, misuse->message);
	CHECK_STR(result.out, "");
	CHECK_EQ(result.status, misuse->status);
}
