// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear */

#include "../draw/canvas.h"

int command_clear(const struct request *request)
{
	struct canvas canvas = canvas_open(request);

	canvas_show(&canvas);
	return 0;
}
