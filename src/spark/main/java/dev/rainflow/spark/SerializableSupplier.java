package dev.rainflow.spark;

import java.io.Serializable;
import java.util.function.Supplier;

/**
 * A supplier that travels to the executors, so all that it captures must be serializable. It may be
 * called often and on several threads, and must do the same each time.
 *
 * @param <T> what it supplies
 */
@FunctionalInterface
public interface SerializableSupplier<T> extends Supplier<T>, Serializable {}
