package dev.rainflow.embedding.probes;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Deploys {@link Application} in two class loaders at once, drops both, and does it again. The
 * arguments are the jars that it is deployed with.
 */
public final class Server {
  private Server() {}

  public static void main(String[] jars) throws Exception {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = Path.of(jars[i]).toUri().toURL();
    }
    for (int round = 0; round < 2; round++) {
      List<WeakReference<ClassLoader>> dropped = deployTwice(urls);
      for (int i = 0; i < 50 && !collected(dropped); i++) {
        System.gc();
        Thread.sleep(10);
      }
      System.out.println(collected(dropped) ? "collected" : "pinned");
    }
  }

  private static List<WeakReference<ClassLoader>> deployTwice(URL[] urls) throws Exception {
    try (URLClassLoader one = new URLClassLoader(urls);
        URLClassLoader two = new URLClassLoader(urls)) {
      for (ClassLoader loader : Arrays.asList(one, two, one)) {
        serve(loader);
      }
      return List.of(new WeakReference<>(one), new WeakReference<>(two));
    }
  }

  private static void serve(ClassLoader loader) throws Exception {
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Class<?> type = loader.loadClass(Server.class.getPackageName() + ".Application");
      System.out.println(((Supplier<?>) type.getConstructor().newInstance()).get());
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }

  private static boolean collected(List<WeakReference<ClassLoader>> loaders) {
    return loaders.stream().allMatch(loader -> loader.refersTo(null));
  }
}
