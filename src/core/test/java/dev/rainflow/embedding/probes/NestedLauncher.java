package dev.rainflow.embedding.probes;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Runs {@link FirstUse} from a jar inside its own, which no file or JDK protocol can reach. */
public final class NestedLauncher extends ClassLoader {
  public static final String INNER_JAR = "BOOT-INF/lib/inner.jar";

  private NestedLauncher() {}

  public static void main(String[] args) throws Exception {
    new NestedLauncher()
        .loadClass(NestedLauncher.class.getPackageName() + ".FirstUse")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream stream = open(name.replace('.', '/') + ".class")) {
      byte[] bytes = stream.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected URL findResource(String name) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() throws IOException {
                return open(name);
              }
            };
          }
        };
    try {
      return URL.of(URI.create("nested:/" + name), handler);
    } catch (IOException e) {
      return null;
    }
  }

  private static InputStream open(String name) throws IOException {
    ZipInputStream jar = new ZipInputStream(getSystemResourceAsStream(INNER_JAR));
    for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
      if (entry.getName().equals(name)) {
        return jar;
      }
    }
    jar.close();
    throw new IOException("no " + name);
  }
}
