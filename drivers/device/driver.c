// SPDX-License-Identifier: GPL-2.0
/* Puts a controller's driver on the platform bus, for its parallel wiring, on SPI and on I2C. */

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

static int backpack_probe(struct i2c_client *client)
{
	return monolcd_probe(&client->dev, &monolcd_i2c_transport, DRM_MODE_CONNECTOR_Unknown);
}

static void backpack_shutdown(struct i2c_client *client)
{
	monolcd_shutdown(&client->dev);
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

static bool takes_backpacks(const struct monolcd_driver *driver)
{
	const struct monolcd_variant *variant = driver->matches->data;

	return variant->bus_spec.has_backpack;
}

static int register_backpack(struct monolcd_driver *driver)
{
	if (!takes_backpacks(driver))
		return 0;

	describe(&driver->backpack.driver, driver);
	driver->backpack.MONOLCD_I2C_PROBE = backpack_probe;
	driver->backpack.shutdown = backpack_shutdown;
	return i2c_register_driver(driver->owner, &driver->backpack);
}

static void unregister_backpack(struct monolcd_driver *driver)
{
	if (takes_backpacks(driver))
		i2c_del_driver(&driver->backpack);
}

static int register_parallel(struct monolcd_driver *driver)
{
	describe(&driver->parallel.driver, driver);
	driver->parallel.probe = parallel_probe;
	driver->parallel.shutdown = parallel_shutdown;
	return monolcd_platform_register(&driver->parallel, driver->owner);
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
	ret = register_backpack(driver);
	if (ret)
		goto undo_serial;
	ret = register_parallel(driver);
	if (ret)
		goto undo_backpack;
	return 0;

undo_backpack:
	unregister_backpack(driver);
undo_serial:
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
	unregister_backpack(driver);
	unregister_serial(driver);
}
EXPORT_SYMBOL_GPL(monolcd_unregister_driver);
