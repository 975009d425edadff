// SPDX-License-Identifier: GPL-2.0-only
#include "e2e.h"

static int kmsg = -1;
static FILE *stream;
static char *lines;
static size_t size;

void klog_forget(void)
{
	if (stream) {
		close(kmsg);
		fclose(stream);
	}
	kmsg = MUST(open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC));
	MUST(lseek(kmsg, 0, SEEK_END));
	stream = open_memstream(&lines, &size);
	CHECK(stream);
}

const char *klog(void)
{
	char record[8192];
	ssize_t length;

	if (!stream)
		FAIL("call klog_forget() first");
	while ((length = read(kmsg, record, sizeof(record) - 1)) > 0) {
		char *text;

		record[length] = '\0';
		text = strchr(record, ';') + 1;
		fprintf(stream, "%.*s\n", (int)strcspn(text, "\n"), text);
	}
	if (errno != EAGAIN)
		FAIL("the kernel log overflowed: %m");
	fflush(stream);
	return lines;
}

int klog_count(const char *part)
{
	const char *at = klog();
	int count = 0;

	for (; *at && (at = strstr(at, part)); at = strchr(at, '\n') + 1)
		count++;
	return count;
}
