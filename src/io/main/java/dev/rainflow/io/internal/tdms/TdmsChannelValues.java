package dev.rainflow.io.internal.tdms;

import java.util.List;

/**
 * A channel that can be read.
 *
 * @param slots the field behind each input of the scale; the result arrives in the first input
 */
record TdmsChannelValues(TdmsObject node, TdmsScale scale, List<Integer> slots, boolean hasTable) {}
