/* Runs a recursive filter of up to four poles. This is for Rainflow's Java library alone, and may
 * change in any release.
 *
 * Sample by sample, each step would wait for the one before. So the filter comes as a matrix that
 * takes a whole group of samples at once. A row of it belongs to the change from one sample to the
 * next, or to a state before the group. A column belongs to an output's distance from `gain` times
 * its sample, or to a state after the group. No output may depend on a later change.
 *
 * The bits depend neither on the kernel nor on how the signal is cut into calls. */
#ifndef RFC_FILTER_H
#define RFC_FILTER_H

#include "rfc.h"

#define RFC_FILTER_GROUP 8
#define RFC_FILTER_STATES 4

/* A filter is an array of doubles. These are the places in it. */
#define RFC_FILTER_ROW 16      /* the length of a row: outputs, states, and zeros */
#define RFC_FILTER_GAIN 192    /* after the rows: changes first, then states */
#define RFC_FILTER_LAST 193    /* the latest sample; from here on, the calls keep them */
#define RFC_FILTER_PENDING 194 /* how many changes of an unfinished group there are */
#define RFC_FILTER_CHANGES 195
#define RFC_FILTER_STATE 203
#define RFC_FILTER_SIZE 207

/* Filters values in place. Returns `count`, or -1 for an invalid argument. */
RFC_API long long rfc_filter(int kernel, double *values, long long count, double *filter);

#endif
