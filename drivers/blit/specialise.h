/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stamps out an inner loop for each format and byte width, so that neither is
 * tested for each pixel. The includer gives its loops for the two shapes of a byte.
 */
#ifndef MONOLCD_SPECIALISE_H
#define MONOLCD_SPECIALISE_H

#include "job.h"

typedef void monolcd_loop(const struct monolcd_job *job, enum monolcd_format format,
			  unsigned int dots);

static __always_inline void run_shape(const struct monolcd_job *job, enum monolcd_format format,
				      unsigned int dots, monolcd_loop *abreast,
				      monolcd_loop *stacked)
{
	if (job->stacked)
		stacked(job, format, dots);
	else
		abreast(job, format, dots);
}

static __always_inline void run_format(const struct monolcd_job *job, enum monolcd_format format,
				       monolcd_loop *abreast, monolcd_loop *stacked)
{
	if (job->dots == 8)
		run_shape(job, format, 8, abreast, stacked);
	else if (job->dots == 6)
		run_shape(job, format, 6, abreast, stacked);
	else
		run_shape(job, format, 4, abreast, stacked);
}

static __always_inline void run_specialised(const struct monolcd_job *shared,
					    monolcd_loop *abreast, monolcd_loop *stacked)
{
	/* A copy, because the byte stores could alias the caller's. */
	const struct monolcd_job job = *shared;

	if (job.format == MONOLCD_XRGB8888)
		run_format(&job, MONOLCD_XRGB8888, abreast, stacked);
	else if (job.format == MONOLCD_RGB565)
		run_format(&job, MONOLCD_RGB565, abreast, stacked);
	else
		run_format(&job, MONOLCD_R8, abreast, stacked);
}

#endif
