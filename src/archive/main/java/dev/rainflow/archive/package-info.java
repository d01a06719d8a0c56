/**
 * Years of monitoring data in one SQLite file. Each time window is counted once; any period is then
 * answered by joining the windows' residues, which recovers the slow cycles that span them. Start
 * at {@link dev.rainflow.archive.Archive}; {@link dev.rainflow.archive.Ingest} adds recordings to
 * one.
 */
@NullMarked
package dev.rainflow.archive;

import org.jspecify.annotations.NullMarked;
