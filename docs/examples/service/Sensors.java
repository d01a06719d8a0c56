package service;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/** The sensors by name. A block is seen by readers only once it is on disk. */
final class Sensors {
  private static final int MAX_SENSORS = 100;

  private final Store store;
  private final Map<String, Sensor> byName;
  private final Semaphore room;

  /** Picked by a name's hash: one sensor's blocks take turns, and most others need not wait. */
  private final List<Object> locks = Stream.generate(Object::new).limit(64).toList();

  Sensors(Store store) throws IOException {
    this.store = store;
    byName = new ConcurrentHashMap<>(store.load());
    room = new Semaphore(MAX_SENSORS - byName.size());
  }

  Sensor get(String name) throws Refusal {
    Sensor sensor = byName.get(name);
    if (sensor == null) {
      throw new Refusal(404, "no block of this sensor has been counted");
    }
    return sensor;
  }

  /** Counts a block and stores the result. Returns false for a retry, which it leaves out. */
  boolean add(String name, Block block) throws Refusal, IOException {
    synchronized (locks.get(Math.floorMod(name.hashCode(), locks.size()))) {
      Sensor known = byName.get(name);
      if (known != null && known.endsWith(block)) {
        return false;
      }
      Sensor changed = (known == null ? Sensor.empty(block.rate()) : known).followedBy(block);
      if (known == null && !room.tryAcquire()) {
        throw new Refusal(507, "there is room for " + MAX_SENSORS + " sensors, and it is taken");
      }
      try {
        store.save(name, changed);
        byName.put(name, changed);
        return true;
      } finally {
        if (!byName.containsKey(name)) {
          room.release();
        }
      }
    }
  }
}
