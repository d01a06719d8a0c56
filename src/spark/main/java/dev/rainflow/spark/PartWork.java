package dev.rainflow.spark;

import java.io.Serializable;

/** Makes something of a part, such as its counts. */
@FunctionalInterface
interface PartWork extends Serializable {
  PartResults<?> on(Part part);
}
