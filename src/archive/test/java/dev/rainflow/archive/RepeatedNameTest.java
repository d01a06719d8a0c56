package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gauges of one name stay apart when their columns move. */
class RepeatedNameTest extends Store {
  private void add(int second, String pattern, String text) throws IOException {
    ingest()
        .reading(analysis -> analysis.channel(pattern))
        .timing(Timing.startingAt(at(second)))
        .add(write(second + ".csv", text));
  }

  private void addFirst(String pattern) throws IOException {
    add(0, pattern, "time,strain,strain\n0,1,900\n1,5,905\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theyAreMatchedByOrder(boolean storedByTheFirstRelease) throws IOException, SQLException {
    addFirst("strain");
    if (storedByTheFirstRelease) {
      archive.database.execute("DROP TABLE repeated_names");
    }
    add(1, "strain", "time,temp,strain,strain\n0,20,5,905\n1,21,2,901\n2,20,7,909\n");
    assertThat(failures).isEmpty();
    assertThat(archive.channels()).containsExactly("strain #2", "strain #3");
    assertRecord(archive.total(Query.of("strain #2")), 1, 5, 2, 7);
    assertRecord(archive.total(Query.of("strain #3")), 900, 905, 901, 909);
    assertThat(notes).filteredOn(note -> note.contains("its column has moved")).hasSize(2);
  }

  @Test
  void alsoIfOnlyOneWasStored() throws IOException {
    addFirst("strain #3");
    add(2, "strain #3", "time,temp,strain,strain\n0,20,2,901\n1,21,7,909\n");
    assertRecord(archive.total(Query.of("strain #3")), 900, 905);
    assertRecord(archive.total(Query.of("strain #2")), 2, 7);
  }

  @Test
  void anotherNumberOfThemInOtherColumnsIsRefused() throws IOException {
    addFirst("strain");
    add(2, "strain #3", "time,temp,strain,strain,strain\n0,20,2,901,4\n1,21,7,909,3\n");
    assertRefused("[3, 4, 5]", "[2, 3]", "a name of its own");
  }
}
