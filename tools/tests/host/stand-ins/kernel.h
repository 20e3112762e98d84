/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the kernel as the blit, the buses and the controllers use, so that they
 * and their suites also run as a plain program: for soaking, counting and mutating.
 * It is included before every file, and the kernel's own headers are left empty.
 */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define u8	__u8
#define s8	__s8
#define u16	__u16
#define u32	__u32
#define s32	__s32
#define u64	__u64
#define s64	__s64

#define HAVE_LINUX_UNALIGNED_H
#define MONOLCD_HAVE_ARMV6
#define OPTIMIZER_HIDE_VAR(variable)
#define __iomem
#define __force
#define noinline	__attribute__((__noinline__))
#define __printf(string, first) __attribute__((format(printf, string, first)))
#define EXPORT_SYMBOL_GPL(symbol)
#define MODULE_DESCRIPTION(text)
#define MODULE_LICENSE(text)
#define MODULE_DEVICE_TABLE(kind, table)
#define THIS_MODULE	NULL
#define module_driver(driver, add, remove) \
	static void __attribute__((constructor)) host_module_init(void) { add(&(driver)); }

#define U8_MAX		UINT8_MAX
#define U32_MAX		UINT32_MAX
#define USEC_PER_SEC	1000000L
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L
#define SZ_4K		0x1000
#define SZ_8K		0x2000
#define SZ_32K		0x8000
#define SZ_64K		0x10000
#define GOLDEN_RATIO_64	0x61c8864680b583ebULL
#define EPROBE_DEFER	517
#define GFP_KERNEL	0

#define READ_ONCE(variable)		(variable)
#define WRITE_ONCE(variable, value)	((variable) = (value))
#define BIT(n)				(1UL << (n))
#define ARRAY_SIZE(array)		(sizeof(array) / sizeof(*(array)))
#define container_of(at, type, member)	((type *)((char *)(at) - offsetof(type, member)))
#define min(a, b)	({ __auto_type min_a = (a); __auto_type min_b = (b); \
			   min_a < min_b ? min_a : min_b; })
#define max(a, b)	({ __auto_type max_a = (a); __auto_type max_b = (b); \
			   max_a > max_b ? max_a : max_b; })
#define min_t(type, a, b)		min((type)(a), (type)(b))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp(value, low, high)		min(max(value, low), high)
#define clamp_t(type, value, low, high)	min_t(type, max_t(type, value, low), high)
#define swap(a, b)	({ __auto_type at = &(a); __auto_type to = &(b); \
			   __auto_type kept = *at; *at = *to; *to = kept; })

static inline void memset16(u16 *words, u16 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline u64 host_divide(u64 value, u64 by, unsigned int halves)
{
	return (value + (halves == 2 ? by - 1 : by / 2)) / by;
}

#define DIV_ROUND_UP(value, by)		((unsigned int)host_divide(value, by, 2))
#define DIV_ROUND_UP_ULL(value, by)	host_divide(value, by, 2)
#define DIV_ROUND_CLOSEST(value, by)	((unsigned int)host_divide(value, by, 1))
#define round_down(value, to)		((value) & ~((to) - 1))
#define round_up(value, to)		round_down((value) + (to) - 1, to)
#define div_u64(value, by)		((u64)(value) / (by))
#define swab64				__builtin_bswap64
#define __ffs				__builtin_ctzl
#define fls(word)			(31 - __builtin_clz((word) << 1 | 1))
#define hweight64			__builtin_popcountll

static inline int match_string(const char *const *names, int count, const char *name)
{
	while (count--)
		if (!strcmp(names[count], name))
			return count;
	return -EINVAL;
}

static inline int hex_to_bin(char digit)
{
	return strtol((char[]){ digit, 0 }, NULL, 16);
}

static inline u64 rol64(u64 word, unsigned int by)
{
	return word << by | word >> (64 - by);
}

static inline s32 sign_extend32(u32 value, int top_bit)
{
	return (s32)(value << (31 - top_bit)) >> (31 - top_bit);
}

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "these loads do not swap");
#define host_load(type, from)                        \
	({                                           \
		type loaded;                         \
		memcpy(&loaded, from, sizeof(type)); \
		loaded;                              \
	})
#define get_unaligned_le16(from)	host_load(u16, from)
#define get_unaligned_le32(from)	host_load(u32, from)
#define get_unaligned_le64(from)	host_load(u64, from)
#define put_unaligned_le32(value, to)	memcpy(to, &(u32){ value }, sizeof(u32))
#define put_unaligned_le64(value, to)	memcpy(to, &(u64){ value }, sizeof(u64))

#define ERR_PTR(error)		((void *)(long)(error))
#define PTR_ERR(pointer)	((long)(pointer))
#define IS_ERR(pointer)		((unsigned long)(pointer) >= -4095UL)
#define IS_ERR_OR_NULL(pointer)	((unsigned long)(pointer) - 1 >= -4096UL)

#define CONFIG_DRM_MONOLCD_DIRECT true
#define CONFIG_ARM		true
#define CONFIG_FONT_SUPPORT	true
#define CONFIG_SPI_MASTER	true
#define CONFIG_PREEMPT_RT	false
#define IS_ENABLED(CONFIG_ANY)	(CONFIG_ANY)
#define PTR_IF(wanted, pointer)	((wanted) ? (pointer) : NULL)

extern bool host_is_atomic;
#define might_sleep()		assert(!host_is_atomic)
#define cond_resched()		might_sleep()
#define TP_PROTO(...)		__VA_ARGS__
#define TRACE_EVENT(name, parameters, ...)	static inline void trace_##name(parameters) { }

/* There is one thread, so a lock can only be checked for pairing. */
struct mutex {
	int depth;
};

#define DEFINE_MUTEX(name)		struct mutex name
#define mutex_init(lock)		((lock)->depth = 0)
#define mutex_lock(lock)		assert(!host_is_atomic && (lock)->depth++ == 0)
#define mutex_unlock(lock)		assert((lock)->depth-- == 1)
#define lockdep_assert_held(lock)	assert((lock)->depth == 1)

struct list_head {
	struct list_head *next, *prev;
};

#define LIST_HEAD(name)	struct list_head name = { &(name), &(name) }
#define list_for_each_entry(at, head, member)						\
	for (struct list_head *link = (head)->next;					\
	     link != (head) && ((at) = container_of(link, typeof(*(at)), member));	\
	     link = link->next)

static inline void list_add(struct list_head *entry, struct list_head *head)
{
	*entry = (struct list_head) { head->next, head };
	entry->next->prev = entry;
	head->next = entry;
}

static inline void list_del(struct list_head *entry)
{
	entry->next->prev = entry->prev;
	entry->prev->next = entry->next;
}

#include "devices.h"

#endif
