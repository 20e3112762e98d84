// SPDX-License-Identifier: GPL-2.0
/* The module's supply and backlight, both optional. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/list.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "engine.h"

/* An expander may lose a transfer to noise. */
#define PARKING_TRIES	3

/* The panels that follow a supply's events. The lock nests inside the regulator's own. */
static LIST_HEAD(followers);
static DEFINE_MUTEX(followers_lock);

/* The bus has gone by now. */
static void release_supply(void *data)
{
	struct monolcd_panel *panel = data;

	/*
	 * spi-bcm2835 unbinds its devices at power-off. A regulator cannot be put back while
	 * it is on, so the reference stays for the moment that the kernel has left.
	 */
	if (panel->left_showing)
		return;

	if (panel->supplied)
		regulator_disable(panel->supply);
	regulator_put(panel->supply);
}

static int get_supply(struct monolcd_panel *panel)
{
	panel->supply = regulator_get_optional(panel->hw.dev, panel->hw.supply_name);
	if (IS_ERR(panel->supply))
		return PTR_ERR(panel->supply);
	return devm_add_action_or_reset(panel->hw.dev, release_supply, panel);
}

/* Before the bus is made, since to claim a line is to drive it. */
int monolcd_power_init(struct monolcd_panel *panel)
{
	char property[MONOLCD_PROPERTY_BYTES];
	unsigned int phandle = 0;
	int ret;

	snprintf(property, sizeof(property), "%s-supply", panel->hw.supply_name);
	monolcd_read_u32(&panel->hw, property, &phandle, 1, U32_MAX);
	if (!phandle)
		return panel->hw.error;

	ret = get_supply(panel) ?: monolcd_power_supply(panel, true);
	if (ret)
		return dev_err_probe(panel->hw.dev, ret, "%s is not available\n", property);
	panel->hw.bus_spec.switched = true;
	return 0;
}

/* The regulator sends no event after a veto, so the panels that had parked would stay so. */
static void unpark_all_on(struct regulator *supply)
{
	struct monolcd_panel *panel;

	mutex_lock(&followers_lock);
	list_for_each_entry(panel, &followers, follower)
		if (regulator_is_equal(panel->supply, supply) && panel->hw.bus->parked)
			monolcd_bus_unpark(panel->hw.bus);
	mutex_unlock(&followers_lock);
}

/*
 * The supply may be shared, or always on, so the lines follow what it really does. It
 * changes only while the worker does not hold it, and then the worker is off the bus.
 */
static int on_supply_event(struct notifier_block *block, unsigned long event, void *unused)
{
	struct monolcd_panel *panel = container_of(block, struct monolcd_panel, supply_events);

	/* If a line cannot be lowered, the supply stays on until it can. */
	if ((event & REGULATOR_EVENT_PRE_DISABLE) && monolcd_bus_park(panel->hw.bus)) {
		unpark_all_on(panel->supply);
		return NOTIFY_BAD;
	}
	if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_ABORT_DISABLE))
		monolcd_bus_unpark(panel->hw.bus);
	return NOTIFY_OK;
}

static void stop_following(void *data)
{
	struct monolcd_panel *panel = data;

	mutex_lock(&followers_lock);
	list_del(&panel->follower);
	mutex_unlock(&followers_lock);
}

static int follow_supply(struct monolcd_panel *panel)
{
	mutex_lock(&followers_lock);
	list_add(&panel->follower, &followers);
	mutex_unlock(&followers_lock);

	panel->supply_events.notifier_call = on_supply_event;
	return devm_add_action_or_reset(panel->hw.dev, stop_following, panel) ?:
	       devm_regulator_register_notifier(panel->supply, &panel->supply_events);
}

/* At the end of a probe: cuts the supply until there is a picture, and follows it from now on. */
int monolcd_power_rest(struct monolcd_panel *panel)
{
	unsigned int tries = PARKING_TRIES;
	int ret;

	if (!panel->supply || !panel->hw.bus)
		return 0;

	ret = follow_supply(panel);
	if (ret) {
		monolcd_bus_park(panel->hw.bus);
		return ret;
	}

	do {
		ret = monolcd_power_supply(panel, false);
	} while (ret && --tries);
	return ret ? dev_err_probe(panel->hw.dev, ret, "cannot switch the supply off\n") : 0;
}

int monolcd_backlight_init(struct monolcd_panel *panel)
{
	unsigned int phandle = 0;

	monolcd_read_u32(&panel->hw, "backlight", &phandle, 1, U32_MAX);
	if (!phandle)
		return panel->hw.error;

	panel->backlight = devm_of_find_backlight(panel->hw.dev);
	if (IS_ERR_OR_NULL(panel->backlight))
		return dev_err_probe(panel->hw.dev, PTR_ERR(panel->backlight) ?: -ENODEV,
				     "backlight is not available\n");

	/* Dark until there is a picture. */
	backlight_disable(panel->backlight);
	return 0;
}

int monolcd_power_supply(struct monolcd_panel *panel, bool on)
{
	int ret;

	if (!panel->supply || panel->supplied == on)
		return 0;

	ret = on ? regulator_enable(panel->supply) : regulator_disable(panel->supply);
	if (ret)
		return ret;

	panel->supplied = on;
	/* A regulator whose switch is its parent's announces only that it goes off. */
	if (on && panel->hw.bus && panel->hw.bus->parked)
		monolcd_bus_unpark(panel->hw.bus);
	return 0;
}

int monolcd_power_light(struct monolcd_panel *panel, bool on)
{
	int ret;

	if (panel->lit == on)
		return 0;

	if (!panel->backlight)
		monolcd_bus_light(panel->hw.bus, on);
	ret = on ? backlight_enable(panel->backlight) : backlight_disable(panel->backlight);
	if (!ret)
		panel->lit = on;
	return ret;
}
