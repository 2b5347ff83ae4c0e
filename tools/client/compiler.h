/* SPDX-License-Identifier: GPL-2.0 */

#ifndef CLIENT_COMPILER_H
#define CLIENT_COMPILER_H

#define __printf(text, first)	__attribute((format(printf, text, first)))
#define COUNT(array)		((int)(sizeof(array) / sizeof(*(array))))

#endif
