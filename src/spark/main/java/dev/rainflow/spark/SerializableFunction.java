package dev.rainflow.spark;

import java.io.Serializable;
import java.util.function.Function;

/**
 * A function that travels to the executors, so all that it captures must be serializable. It may be
 * called often and on several threads, and must do the same each time.
 *
 * @param <T> what it takes
 * @param <R> what it returns
 */
@FunctionalInterface
public interface SerializableFunction<T, R> extends Function<T, R>, Serializable {}
