// SPDX-License-Identifier: GPL-2.0
/* Puts a controller's driver on the platform bus, for its parallel wiring, and on SPI. */

#include <linux/export.h>
#include <linux/pm.h>

#include "device.h"

static DEFINE_SIMPLE_DEV_PM_OPS(pm_ops, monolcd_suspend, monolcd_resume);

static int parallel_probe(struct platform_device *pdev)
{
	return monolcd_probe(&pdev->dev, &monolcd_parallel_transport, DRM_MODE_CONNECTOR_Unknown);
}

static void parallel_shutdown(struct platform_device *pdev)
{
	monolcd_shutdown(&pdev->dev);
}

static int serial_probe(struct spi_device *spi)
{
	return monolcd_probe(&spi->dev, &monolcd_spi_transport, DRM_MODE_CONNECTOR_SPI);
}

static void serial_shutdown(struct spi_device *spi)
{
	monolcd_shutdown(&spi->dev);
}

static void describe(struct device_driver *common, const struct monolcd_driver *driver)
{
	common->name = driver->name;
	common->of_match_table = driver->matches;
	common->dev_groups = monolcd_groups;
	common->pm = pm_sleep_ptr(&pm_ops);
}

static int register_serial(struct monolcd_driver *driver)
{
	if (!IS_ENABLED(CONFIG_SPI_MASTER) || !driver->spi_ids)
		return 0;

	describe(&driver->serial.driver, driver);
	driver->serial.id_table = driver->spi_ids;
	driver->serial.probe = serial_probe;
	driver->serial.shutdown = serial_shutdown;
	return __spi_register_driver(driver->owner, &driver->serial);
}

static void unregister_serial(struct monolcd_driver *driver)
{
	if (IS_ENABLED(CONFIG_SPI_MASTER) && driver->spi_ids)
		spi_unregister_driver(&driver->serial);
}

/**
 * monolcd_register_driver - bind a controller's driver to its modules
 * @driver: from module_monolcd_driver()
 *
 * Return: 0 or an error.
 */
int monolcd_register_driver(struct monolcd_driver *driver)
{
	int ret;

	ret = register_serial(driver);
	if (ret)
		return ret;

	monolcd_drop_needless_addresses(driver->matches);
	describe(&driver->parallel.driver, driver);
	driver->parallel.probe = parallel_probe;
	driver->parallel.shutdown = parallel_shutdown;
	ret = monolcd_platform_register(&driver->parallel, driver->owner);
	if (ret)
		unregister_serial(driver);
	return ret;
}
EXPORT_SYMBOL_GPL(monolcd_register_driver);

/**
 * monolcd_unregister_driver - undo monolcd_register_driver()
 * @driver: the same
 */
void monolcd_unregister_driver(struct monolcd_driver *driver)
{
	platform_driver_unregister(&driver->parallel);
	unregister_serial(driver);
}
EXPORT_SYMBOL_GPL(monolcd_unregister_driver);
