// SPDX-License-Identifier: GPL-2.0
/*
 * The only thread that touches the bus. It sends frames, retries after an error, and runs the
 * self-repair. Each panel has its own worker, so a slow panel holds up nothing else.
 */

#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/sched.h>

#include "kms.h"

#define FIRST_BACK_OFF_MS	10
#define LAST_BACK_OFF_MS	2000
#define WATCH_MS		1000
/* Most waits are too short to sleep through. At this niceness a busy program keeps 4/5 of a CPU. */
#define NICENESS		6

static void queue_after(struct monolcd_worker *worker, struct kthread_delayed_work *work,
			unsigned int ms)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	if (!worker->stopped)
		kthread_queue_delayed_work(worker->thread, work, msecs_to_jiffies(ms));
	spin_unlock_irqrestore(&worker->lock, flags);
}

static void schedule_repair(struct monolcd_device *lcd)
{
	const struct monolcd_settings *active = &lcd->panel.active;

	/* Timers only ever fire late, so the period leaves room for two more slices. */
	if (active->on && active->refresh_ms)
		queue_after(&lcd->worker, &lcd->worker.repair,
			    active->refresh_ms / (MONOLCD_SLICES + 2));
}

static void update_panel(struct monolcd_device *lcd, bool repair)
{
	struct monolcd_worker *worker = &lcd->worker;
	bool was_lit = lcd->panel.lit;
	int ret = monolcd_update(&lcd->panel, repair);

	if (!was_lit && lcd->panel.lit)
		blocking_notifier_call_chain(&worker->light_listeners, 0, NULL);

	if (!ret) {
		worker->back_off_ms = 0;
		schedule_repair(lcd);
		if (monolcd_bus_can_check(lcd->panel.hw.bus))
			queue_after(worker, &worker->watch, WATCH_MS);
		return;
	}

	/* An outage gets one line in the log, however long it lasts. */
	if (!worker->back_off_ms && __ratelimit(&worker->log_limit))
		dev_err(lcd->panel.hw.dev, "%s (%d); retrying\n",
			monolcd_bus_trouble(lcd->panel.hw.bus, ret), ret);
	worker->back_off_ms = clamp_t(unsigned int, 2 * worker->back_off_ms,
				      FIRST_BACK_OFF_MS, LAST_BACK_OFF_MS);
	queue_after(worker, &worker->retry, worker->back_off_ms);
}

/* While the bus is failing, only the retry uses it. The retry sends the newest frame. */
static void send_work(struct kthread_work *work)
{
	struct monolcd_device *lcd = container_of(work, struct monolcd_device, worker.send);

	if (!lcd->worker.back_off_ms)
		update_panel(lcd, false);
}

static void retry_work(struct kthread_work *work)
{
	update_panel(container_of(work, struct monolcd_device, worker.retry.work), false);
}

static void repair_work(struct kthread_work *work)
{
	struct monolcd_device *lcd = container_of(work, struct monolcd_device, worker.repair.work);

	if (lcd->worker.back_off_ms)
		return;
	/* This comes first, so that sending the slice does not stretch the period. */
	schedule_repair(lcd);
	update_panel(lcd, lcd->panel.active.refresh_ms);
}

/* A module that is plugged in again gets its picture back, though nobody draws. */
static void watch_work(struct kthread_work *work)
{
	struct monolcd_device *lcd = container_of(work, struct monolcd_device, worker.watch.work);

	if (lcd->panel.condition == MONOLCD_UNKNOWN)
		return;
	monolcd_watch(&lcd->panel);
	update_panel(lcd, false);
}

/* This may be called in any context. */
void monolcd_worker_wake(struct monolcd_device *lcd)
{
	struct monolcd_worker *worker = &lcd->worker;
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	if (!worker->stopped)
		kthread_queue_work(worker->thread, &worker->send);
	spin_unlock_irqrestore(&worker->lock, flags);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_worker_wake);

/* Returns when the chip has all that was asked for so far, or at once if the bus is failing. */
void monolcd_worker_flush(struct monolcd_device *lcd)
{
	monolcd_worker_wake(lcd);
	kthread_flush_work(&lcd->worker.send);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_worker_flush);

/* Call this when the period changes, as the next slice may be minutes away. */
void monolcd_worker_reschedule_repair(struct monolcd_device *lcd)
{
	monolcd_worker_flush(lcd);
	kthread_cancel_delayed_work_sync(&lcd->worker.repair);
	monolcd_worker_wake(lcd);
}

/* No work runs after this, whatever clients ask. Returns false if it was stopped already. */
static bool stop_work(struct monolcd_worker *worker)
{
	bool was_stopped;

	spin_lock_irq(&worker->lock);
	was_stopped = worker->stopped;
	worker->stopped = true;
	spin_unlock_irq(&worker->lock);
	if (was_stopped)
		return false;

	kthread_cancel_work_sync(&worker->send);
	kthread_cancel_delayed_work_sync(&worker->retry);
	kthread_cancel_delayed_work_sync(&worker->repair);
	kthread_cancel_delayed_work_sync(&worker->watch);
	worker->back_off_ms = 0;
	return true;
}

/* Puts the panel to sleep. No pin moves after this. */
void monolcd_worker_stop(struct monolcd_device *lcd)
{
	int ret;

	if (!stop_work(&lcd->worker))
		return;

	/* If the bus was failing already, the log has said so. */
	ret = monolcd_power_down(&lcd->panel);
	if (ret && !lcd->panel.stats.failing)
		dev_err(lcd->panel.hw.dev, "cannot switch the panel off (%d)\n", ret);
}

/* Sends the newest frame, and leaves it on the glass. No pin moves after this. */
void monolcd_worker_finish(struct monolcd_device *lcd)
{
	int ret;

	if (!stop_work(&lcd->worker))
		return;

	lcd->panel.left_showing = true;
	ret = monolcd_update(&lcd->panel, false);
	if (ret)
		dev_err(lcd->panel.hw.dev, "cannot send the last picture (%d)\n", ret);
}

void monolcd_worker_start(struct monolcd_device *lcd)
{
	spin_lock_irq(&lcd->worker.lock);
	lcd->worker.stopped = false;
	spin_unlock_irq(&lcd->worker.lock);
	monolcd_worker_wake(lcd);
}

static void remove_worker(void *data)
{
	struct monolcd_device *lcd = data;

	monolcd_worker_stop(lcd);
	kthread_destroy_worker(lcd->worker.thread);
}

int monolcd_worker_init(struct monolcd_device *lcd)
{
	struct monolcd_worker *worker = &lcd->worker;

	spin_lock_init(&worker->lock);
	BLOCKING_INIT_NOTIFIER_HEAD(&worker->light_listeners);
	ratelimit_state_init(&worker->log_limit, 60 * HZ, 3);
	kthread_init_work(&worker->send, send_work);
	kthread_init_delayed_work(&worker->retry, retry_work);
	kthread_init_delayed_work(&worker->repair, repair_work);
	kthread_init_delayed_work(&worker->watch, watch_work);

	worker->thread = kthread_create_worker(0, "monolcd/%s", dev_name(lcd->panel.hw.dev));
	if (IS_ERR(worker->thread))
		return PTR_ERR(worker->thread);
	set_user_nice(worker->thread->task, NICENESS);
	/* Only older kernels start the thread when they create it. */
	wake_up_process(worker->thread->task);
	return devm_add_action_or_reset(lcd->panel.hw.dev, remove_worker, lcd);
}
