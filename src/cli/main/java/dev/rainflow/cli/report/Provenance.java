package dev.rainflow.cli.report;

import dev.rainflow.analysis.internal.source.Checksum;
import java.util.List;
import java.util.Map;

/**
 * All that is needed to repeat a result.
 *
 * @param command as a POSIX shell takes it
 * @param settings the flags that were given, with their values
 */
public record Provenance(
    String command, String version, Map<String, String> settings, List<Checksum> inputs) {}
