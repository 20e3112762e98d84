// SPDX-License-Identifier: GPL-2.0
/* The values that a screen file can name, such as {cpu}. Each is read with no other process. */

#include <err.h>
#include <fcntl.h>
#include <ifaddrs.h>
#include <inttypes.h>
#include <math.h>
#include <net/if.h>
#include <netdb.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

#include "source.h"

/* The processor's load needs two readings. This is the least time between them. */
#define SHORTEST_SAMPLE	(200 * MILLISECOND)
#define HEAD_BYTES	256

/* Returns the start of a file, which lasts until the next call. It is empty if the read fails. */
static const char *head_of(const char *path)
{
	static char head[HEAD_BYTES];
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t size = read(fd, head, sizeof(head) - 1);

	head[MAX(size, 0)] = 0;
	close(fd);
	return head;
}

static char *percentage(uint64_t part, uint64_t whole)
{
	return whole ? format("%u", (unsigned int)((100 * part + whole / 2) / whole)) : NULL;
}

static char *format_time(const char *pattern, time_t time)
{
	char text[HEAD_BYTES];

	return g_strndup(text, strftime(text, sizeof(text), pattern, localtime(&time)));
}

static char *read_time(struct source *source)
{
	return format_time(source->wish.format, g_get_real_time() / SECOND);
}

static char *read_hostname(struct source *source)
{
	char name[HOST_NAME_MAX + 1];

	return gethostname(name, sizeof(name)) ? NULL : g_strdup(name);
}

/* Returns the name of the interface that has the preferred default route, or NULL. */
static char *default_route(void)
{
	FILE *table = fopen("/proc/net/route", "re");
	unsigned int metric, mask, least = UINT_MAX;
	char line[HEAD_BYTES], *best = NULL;

	while (table && fgets(line, sizeof(line), table)) {
		if (sscanf(line, "%*s %*x %*x %*x %*d %*d %u %x", &metric, &mask) == 2 && !mask &&
		    metric < least) {
			g_free(best);
			best = g_strndup(line, strcspn(line, "\t"));
			least = metric;
		}
	}
	if (table)
		fclose(table);
	return best;
}

/* Others reach the Pi best by the way that leads out, and IPv4 fits a small screen best. */
static int address_merit(const struct ifaddrs *entry, const char *way_out)
{
	const struct sockaddr_in6 *v6 = (struct sockaddr_in6 *)entry->ifa_addr;

	if (!v6 || entry->ifa_flags & IFF_LOOPBACK || !(entry->ifa_flags & IFF_RUNNING))
		return 0;
	if (entry->ifa_addr->sa_family == AF_INET)
		return 2 + !g_strcmp0(entry->ifa_name, way_out);
	return v6->sin6_family == AF_INET6 && !IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr);
}

static char *read_address(struct source *source)
{
	g_autofree char *way_out = default_route();
	struct ifaddrs *all, *entry;
	char text[NI_MAXHOST] = "";
	int best = 0;

	if (getifaddrs(&all))
		return NULL;
	for (entry = all; entry; entry = entry->ifa_next) {
		if (address_merit(entry, way_out) <= best)
			continue;
		best = address_merit(entry, way_out);
		getnameinfo(entry->ifa_addr, sizeof(struct sockaddr_in6), text, sizeof(text), NULL,
			    0, NI_NUMERICHOST);
	}
	freeifaddrs(all);
	return *text ? g_strdup(text) : NULL;
}

/* The first line of /proc/stat has eight counts of ticks. The fourth and fifth are idle time. */
static char *read_cpu(struct source *source)
{
	uint64_t busy = 0, all = 0, ticks;
	char *at = strchrnul(head_of("/proc/stat"), ' '), *share;
	int i;

	for (i = 0; i < 8; i++) {
		ticks = strtoull(at, &at, 10);
		all += ticks;
		busy += i == 3 || i == 4 ? 0 : ticks;
	}
	/* The count of time spent waiting for a disk can go backwards. */
	share = percentage(busy - source->busy_ticks,
			   MAX(all - MIN(all, source->all_ticks), busy - source->busy_ticks));
	source->busy_ticks = busy;
	source->all_ticks = all;
	return share;
}

static char *read_load(struct source *source)
{
	double load;

	return getloadavg(&load, 1) == 1 ? format("%.2f", load) : NULL;
}

static char *read_temperature(struct source *source)
{
	const char *millidegrees = head_of("/sys/class/thermal/thermal_zone0/temp");

	return *millidegrees ? format("%ld", lround(atol(millidegrees) / 1000.0)) : NULL;
}

static char *read_memory(struct source *source)
{
	uint64_t all, available;

	if (sscanf(head_of("/proc/meminfo"),
		   "MemTotal: %" SCNu64 " kB MemFree: %*u kB MemAvailable: %" SCNu64, &all,
		   &available) != 2)
		return NULL;
	return percentage(all - MIN(available, all), all);
}

/* As df has it: the space that only root may use does not count, and the share is rounded up. */
static char *read_disk(struct source *source)
{
	struct statvfs disk;
	uint64_t used, all;

	if (statvfs("/", &disk))
		return NULL;
	used = disk.f_blocks - disk.f_bfree;
	all = used + disk.f_bavail;
	return all ? format("%u", (unsigned int)((100 * used + all - 1) / all)) : NULL;
}

static char *read_uptime(struct source *source)
{
	struct sysinfo system;
	long minutes;

	if (sysinfo(&system))
		return NULL;
	minutes = system.uptime / 60;
	if (minutes < 24 * 60)
		return format("%ldh %02ldm", minutes / 60, minutes % 60);
	return format("%ldd %ldh", minutes / (24 * 60), minutes / 60 % 24);
}

static const struct builtin builtins[] = {
	{ "time", read_time, .format = "%H:%M:%S" },
	{ "date", read_time, .format = "%Y-%m-%d" },
	{ "hostname", read_hostname, 10 * SECOND },
	{ "address", read_address, 10 * SECOND },
	{ "uptime", read_uptime, 30 * SECOND },
	{ "cpu", read_cpu, SECOND },
	{ "load", read_load, 5 * SECOND },
	{ "temperature", read_temperature, 5 * SECOND },
	{ "memory", read_memory, 5 * SECOND },
	{ "disk", read_disk, 30 * SECOND },
};

/* Exits if there is none of that name. */
const struct builtin *builtin_named(const char *name)
{
	GString *names = g_string_new(NULL);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(builtins); i++) {
		if (!strcmp(name, builtins[i].name)) {
			g_string_free(names, true);
			return &builtins[i];
		}
		g_string_append_printf(names, "{%s}, ", builtins[i].name);
	}
	errx(EXIT_USAGE, "there is no value {%s}; there are %sand {{ is a plain brace", name,
	     names->str);
}

static char *read_nothing(struct source *source)
{
	return NULL;
}

/* Returns a source that has no value, and only tells its listeners that the interval is over. */
struct source *source_of_ticks(GPtrArray *sources, int64_t every)
{
	static const struct builtin ticks = { .read = read_nothing };

	return source_for(sources, &(struct source_wish) { .builtin = &ticks, .every = every });
}

/* A clock that shows no seconds needs to wake only once a minute. */
static int64_t period_of(const struct source_wish *wish)
{
	g_autofree char *first = NULL, *second = NULL;

	if (!wish->format)
		return wish->every ?: wish->builtin->every;
	first = format_time(wish->format, 24 * 60 * 60);
	second = format_time(wish->format, 24 * 60 * 60 + 1);
	return strcmp(first, second) ? SECOND : MINUTE;
}

void builtin_poll(struct source *source)
{
	const struct source_wish *wish = &source->wish;
	bool is_cpu = wish->builtin->read == read_cpu;
	g_autofree char *value = NULL;

	if (loop_has_reached(source->due) || (wish->format && loop_clock_was_set())) {
		value = wish->builtin->read(source);
		if (is_cpu && !source->period) {
			source->period = period_of(wish);
			source->due = loop_now() + SHORTEST_SAMPLE;
		} else {
			source->period = source->period ?: period_of(wish);
			source->due = loop_next_multiple(source->period);
			if (is_cpu && source->due < loop_now() + source->period / 2)
				source->due += source->period;
			source_publish(source, value, value ? strlen(value) : 0);
		}
	}
	loop_wake_at(source->due);
}
