/* SPDX-License-Identifier: GPL-2.0 */
/* A line of the kernel's log that matches this fails a test. qemu/guest.sh reads it too. */

#define KERNEL_WARNING "WARNING:|BUG:|Oops|Call [Tt]race|blocked for more|suspected memory leak"
