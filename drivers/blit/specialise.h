/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stamps out an inner loop for each format and byte width, so that neither is
 * tested for each pixel. The includer defines the two shapes.
 */
#ifndef MONOLCD_SPECIALISE_H
#define MONOLCD_SPECIALISE_H

#include "job.h"

static __always_inline void run_abreast(const struct monolcd_job *job,
					enum monolcd_format format, unsigned int dots);
static __always_inline void run_stacked(const struct monolcd_job *job,
					enum monolcd_format format, unsigned int dots);

static __always_inline void run_shape(const struct monolcd_job *job, enum monolcd_format format,
				      unsigned int dots)
{
	if (job->stacked)
		run_stacked(job, format, dots);
	else
		run_abreast(job, format, dots);
}

static __always_inline void run_format(const struct monolcd_job *job, enum monolcd_format format)
{
	if (job->dots == 8)
		run_shape(job, format, 8);
	else if (job->dots == 6)
		run_shape(job, format, 6);
	else
		run_shape(job, format, 4);
}

static __always_inline void run_specialised(const struct monolcd_job *shared)
{
	/* A copy, because the byte stores could alias the caller's. */
	const struct monolcd_job job = *shared;

	if (job.format == MONOLCD_XRGB8888)
		run_format(&job, MONOLCD_XRGB8888);
	else if (job.format == MONOLCD_RGB565)
		run_format(&job, MONOLCD_RGB565);
	else
		run_format(&job, MONOLCD_R8);
}

#endif
