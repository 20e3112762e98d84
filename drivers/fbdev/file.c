// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/fbN as a file: read, write and mmap.
 *
 * A page of a writable mapping counts as drawn on when it is touched, and is unmapped
 * again at the next conversion. The kernel's deferred I/O does much the same, but many
 * versions of it damage the pages of a GEM object.
 */

#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "fbdev.h"

static void damage_bytes(struct monolcd_fbdev *fbdev, unsigned int first, unsigned int count)
{
	unsigned int pitch = fbdev->info->fix.line_length;

	monolcd_sharing_program_draws(fbdev);
	monolcd_damage_add(fbdev, first / pitch, DIV_ROUND_UP(first + count, pitch), false);
}

ssize_t monolcd_fbdev_read(struct fb_info *info, char __user *to, size_t count, loff_t *position)
{
	return simple_read_from_buffer(to, count, position, info->screen_buffer,
				       info->fix.smem_len);
}

ssize_t monolcd_fbdev_write(struct fb_info *info, const char __user *from, size_t count,
			    loff_t *position)
{
	ssize_t written;

	if (*position > info->fix.smem_len)
		return -EFBIG;
	if (!count)
		return 0;

	written = simple_write_to_buffer(info->screen_buffer, info->fix.smem_len, position, from,
					 count);
	if (written > 0)
		damage_bytes(info->par, *position - written, written);
	return written ? written : -ENOSPC;
}

static bool can_draw(unsigned long area_flags)
{
	return (area_flags & VM_SHARED) && (area_flags & VM_WRITE);
}

static vm_fault_t area_fault(struct vm_fault *vmf)
{
	const struct monolcd_mapping *mapping = vmf->vma->vm_private_data;
	const struct fb_info *info = mapping->fbdev->info;
	unsigned long offset = vmf->pgoff << PAGE_SHIFT;
	vm_fault_t ret;

	if (vmf->pgoff >= PFN_UP(info->fix.smem_len))
		return VM_FAULT_SIGBUS;

	/* The damage is noted after the page is mapped, so a conversion always follows. */
	ret = vmf_insert_page(vmf->vma, vmf->address,
			      vmalloc_to_page(info->screen_buffer + offset));
	if (can_draw(vmf->vma->vm_flags))
		damage_bytes(mapping->fbdev, offset, PAGE_SIZE);
	return ret;
}

/* Pages that were mapped for reading would take stores with no fault. */
static int area_mprotect(struct vm_area_struct *vma, unsigned long start, unsigned long end,
			 unsigned long new_flags)
{
	const struct monolcd_mapping *mapping = vma->vm_private_data;

	if (can_draw(new_flags) && !can_draw(vma->vm_flags))
		damage_bytes(mapping->fbdev, 0, mapping->fbdev->info->fix.smem_len);
	return 0;
}

static void area_open(struct vm_area_struct *vma)
{
	struct monolcd_mapping *mapping = vma->vm_private_data;

	refcount_inc(&mapping->areas);
}

static void area_close(struct vm_area_struct *vma)
{
	struct monolcd_mapping *mapping = vma->vm_private_data;
	struct monolcd_fbdev *fbdev = mapping->fbdev;

	if (!refcount_dec_and_test(&mapping->areas))
		return;

	mutex_lock(&fbdev->mappings_lock);
	list_del(&mapping->link);
	mutex_unlock(&fbdev->mappings_lock);
	kfree(mapping);
}

static const struct vm_operations_struct area_ops = {
	.fault = area_fault,
	.mprotect = area_mprotect,
	.open = area_open,
	.close = area_close,
};

int monolcd_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct monolcd_fbdev *fbdev = info->par;
	struct monolcd_mapping *mapping;

	mapping = kzalloc(sizeof(*mapping), GFP_KERNEL);
	if (!mapping)
		return -ENOMEM;

	mapping->fbdev = fbdev;
	mapping->space = vma->vm_file->f_mapping;
	refcount_set(&mapping->areas, 1);
	mutex_lock(&fbdev->mappings_lock);
	list_add(&mapping->link, &fbdev->mappings);
	mutex_unlock(&fbdev->mappings_lock);

	vma->vm_ops = &area_ops;
	vma->vm_private_data = mapping;
	vm_flags_set(vma, VM_MIXEDMAP | VM_DONTEXPAND | VM_DONTDUMP);
	return 0;
}
