/**
 * The flags that the command and the Spark job share. They lie here since neither needs the other;
 * the library itself never uses them, and runs without picocli.
 */
package dev.rainflow.analysis.internal.option;
