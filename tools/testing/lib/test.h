/* SPDX-License-Identifier: GPL-2.0-only */
/* Tests, checks and seeded random numbers. Include e2e.h, not this. */
#ifndef E2E_TEST_H
#define E2E_TEST_H

/* TEST(name) { ... } */
#define TEST(name)							\
	static void test_##name(void);					\
	static void call_##name(size_t index) { test_##name(); }	\
	static __constructor void add_##name(void)			\
	{								\
		test_add(#name, NULL, call_##name, 0);			\
	}								\
	static void test_##name(void)

/*
 * TEST_EACH(name, table, row) { ... } is a test "name/label" for each element
 * of an array. @row points to it, and its first member is the label, a string.
 */
#define TEST_EACH(name, table, row)					\
	static void test_##name(ROW_OF(table, row));			\
	static void call_##name(size_t i) { test_##name(&(table)[i]); }	\
	static __constructor void add_##name(void)			\
	{								\
		for (size_t i = 0; i < ARRAY_SIZE(table); i++)		\
			test_add(#name, *(char *const *)&(table)[i],	\
				 call_##name, i);			\
	}								\
	static void test_##name(ROW_OF(table, row))

/* These end the test. In a process that it forked they fail it too. */
#define FAIL(...)	test_fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition) \
	((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define CHECK_EQ(a, b)	check_range(HERE(#a " == " #b), a, b, true)
#define CHECK_LE(a, b)	check_range(HERE(#a " <= " #b), a, b, false)
#define CHECK_STR(got, wanted)	check_text(HERE(#got), got, wanted, true)
#define CHECK_HAS(text, part)	check_text(HERE(#text), text, part, false)
/* A system call that must not fail; gives its result. */
#define MUST(call)		check_call(HERE(#call), call, 0)
/* A system call that must fail with this errno. */
#define CHECK_ERRNO(call, error)	check_call(HERE(#call), call, error)
/* Polls until it is true, and fails after half a minute. */
#define EVENTUALLY(condition)						\
	do {								\
		uint64_t began = now_ns();				\
									\
		while (!(condition))					\
			check_again(HERE(#condition), began);		\
	} while (0)

void __noreturn __printf(1, 2) test_skip(const char *why, ...);
/* A line that is shown even when the test passes; printf() goes to the log. */
void __printf(1, 2) test_note(const char *text, ...);
/* From now; a test starts with 180 s, or 900 s on the debug kernel. */
void test_time_limit(unsigned int seconds);
/* True on the kernel with KASAN and lockdep, which is many times slower. */
bool on_debug_kernel(void);

/* Seeded from SEED and the test's name, so a test alone gets the same. */
void random_seed(uint64_t seed);
uint32_t random_u32(void);
uint32_t random_below(uint32_t limit);
void random_fill(void *buffer, size_t size);

/* For the macros */

struct place {
	const char *file;
	int line;
	const char *code;
};

#define ROW_OF(table, row)	typeof(&(table)[0])(row)
#define HERE(code)	((struct place){ __FILE__, __LINE__, code })

/* What the default time limits are multiplied by on this kernel. */
unsigned int slowness(void);
void test_add(const char *name, const char *label, void (*call)(size_t index),
	      size_t index);
void __noreturn __printf(3, 4)
test_fail(const char *file, int line, const char *why, ...);
void check_range(struct place at, long long a, long long b, bool equal);
void check_text(struct place at, const char *got, const char *wanted,
		bool whole);
long check_call(struct place at, long result, int error);
void check_again(struct place at, uint64_t began);

/* Runs every test that FILTER matches, and returns an exit status. */
int run_tests(void);

#endif
