package dev.rainflow.spark;

import java.io.Serializable;
import java.util.function.Consumer;

/**
 * A consumer that travels to the executors, so all that it captures must be serializable. It may be
 * called often and on several threads, and must do the same each time.
 *
 * @param <T> what it takes
 */
@FunctionalInterface
public interface SerializableConsumer<T> extends Consumer<T>, Serializable {}
