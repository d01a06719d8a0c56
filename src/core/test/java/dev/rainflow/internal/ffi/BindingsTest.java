package dev.rainflow.internal.ffi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.rainflow.internal.cycles.CycleRun;
import dev.rainflow.internal.cycles.LogBins;
import dev.rainflow.internal.stubs.rfc_cycle;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.text.TextScanner;
import dev.rainflow.testing.Shared;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fails when the header, the stubs and the library have drifted apart. */
class BindingsTest {
  private static final Path HEADER = Shared.projectRoot().resolve("csrc/include/rfc.h");

  @Test
  void theStubsWereGeneratedFromTheseHeaders() throws Exception {
    List<Path> headers;
    try (Stream<Path> files = Files.walk(Shared.projectRoot().resolve("csrc"), 2)) {
      headers =
          files
              .filter(file -> file.getParent().endsWith("private") || file.equals(HEADER))
              .toList();
    }
    assertThat(headers).contains(HEADER);
    for (Path header : headers) {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(header));
      Path generated = Shared.projectRoot().resolve("src/core/main/generated");
      assertThat(generated.resolve(header.getFileName() + ".sha256"))
          .as(header.getFileName() + " has changed: run scripts/generate-bindings")
          .content()
          .startsWith(HexFormat.of().formatHex(hash));
    }
  }

  @Test
  void everyStructHasTheLibrarysSizeAndOffsets() throws Exception {
    checkStructs(HEADER, LibraryCheck.structs());
  }

  @Test
  void soHasEveryStructOfTheTextScanner() throws Exception {
    checkStructs(Shared.projectRoot().resolve("csrc/private/rfc_text.h"), TextScanner.structs());
  }

  private static void checkStructs(Path header, List<GroupLayout> checked) throws Exception {
    NativeLibrary.require();
    List<String> structs =
        Pattern.compile("typedef struct (\\w+)")
            .matcher(Files.readString(header))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(checked)
        .extracting(layout -> layout.name().orElseThrow())
        .containsExactlyInAnyOrderElementsOf(structs);
    try (Arena arena = Arena.ofConfined()) {
      for (String name : structs) {
        Class<?> stub = Class.forName(rfc_h.class.getPackageName() + "." + name);
        GroupLayout layout = (GroupLayout) stub.getMethod("layout").invoke(null);
        assertThat(rfc_h.rfc_layout(arena.allocateFrom(name)))
            .as(name)
            .isEqualTo(layout.byteSize());
        for (MemoryLayout member : layout.memberLayouts()) {
          String field = member.name().orElseThrow();
          assertThat(rfc_h.rfc_layout(arena.allocateFrom(name + "." + field)))
              .as(name + "." + field)
              .isEqualTo(layout.byteOffset(MemoryLayout.PathElement.groupElement(field)));
        }
      }
    }
  }

  @Test
  void theHeaderHasTheReleaseOfMavenAndCMake() {
    String release = LibraryCheck.release(rfc_h.RFC_VERSION());
    assertThat(Shared.projectRoot().resolve("pom.xml"))
        .content()
        .containsPattern(
            "rainflow-parent</artifactId>\\s*<version>" + Pattern.quote(release) + "[<-]");
    assertThat(Shared.projectRoot().resolve("csrc/CMakeLists.txt"))
        .content()
        .contains("project(rfc VERSION " + release + " ");
  }

  @Test
  void theBinsAreThoseOfTheHeader() {
    assertThat(LogBins.SHIFT).isEqualTo(rfc_h.RFC_BIN_SHIFT());
  }

  @Test
  void aCycleRunHasTheLayoutOfTheStruct() {
    assertThat(rfc_cycle.layout().memberLayouts())
        .extracting(member -> member.name().orElseThrow())
        .containsExactly("from", "to", "count", "start", "end");
    assertThat(rfc_cycle.sizeof()).isEqualTo((long) CycleRun.WORDS * Long.BYTES);
  }

  @Test
  void theFastestKernelIsChosenUnlessOneIsNamed() {
    assertThat(Kernel.choose(null)).isEqualTo(Kernel.supported().getLast());
    assertThat(Kernel.choose("Portable")).isEqualTo(Kernel.PORTABLE);
    assertThatIllegalStateException()
        .isThrownBy(() -> Kernel.choose("mmx"))
        .withMessageContainingAll("RAINFLOW_KERNEL", "mmx", "portable");
  }
}
