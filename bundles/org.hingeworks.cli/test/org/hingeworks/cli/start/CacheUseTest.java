package org.hingeworks.cli.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A new start cache removes only those that nothing can still be running from. */
class CacheUseTest {
  private static Path cache(Path folder, String name, int hoursAgo) throws IOException {
    Path cache = Files.createDirectory(folder.resolve("build-" + name));
    Files.setLastModifiedTime(
        Files.createFile(cache.resolve(CacheUse.USED)),
        FileTime.from(Instant.now().minus(Duration.ofHours(hoursAgo))));
    return cache;
  }

  private static List<String> left(Path folder) throws IOException {
    CacheUse.removeIdle(folder);
    try (Stream<Path> caches = Files.list(folder)) {
      return caches.map(path -> String.valueOf(path.getFileName()).substring(6)).sorted().toList();
    }
  }

  @Test
  void recentAndHeldCachesStay(@TempDir Path folder) throws IOException {
    for (String name : List.of("a", "b", "c", "d")) {
      cache(folder, name, 5);
    }
    cache(folder, "idle", 100);
    assertTrue(CacheUse.hold(cache(folder, "running", 2000)));
    assertEquals(List.of("a", "b", "c", "d", "running"), left(folder));
  }

  /** Starts the script with a java that only prints its arguments, and returns the cache named. */
  private static String cacheNamed(Path home, String variable, String value) throws IOException {
    ProcessBuilder start = new ProcessBuilder("sh", home.resolve("hinge").toString(), "--version");
    start.environment().put("JAVA_HOME", home.toString());
    start.environment().put("HINGEWORKS_CACHE", home.resolve("cache").toString());
    start.environment().put(variable, value);
    Files.deleteIfExists(home.resolve("bin/java.log"));
    start.start().onExit().join();
    return Files.readAllLines(home.resolve("bin/java.log")).stream()
        .filter(argument -> argument.contains("/build-"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theUsersSettingsDoNotChooseTheCache(@TempDir Path home) throws IOException {
    Path root = Path.of(System.getProperty("hingeworks.root"));
    Files.copy(
        root.resolve("features/org.hingeworks.feature/rootfiles/hinge"), home.resolve("hinge"));
    Files.createFile(
        Files.createDirectory(home.resolve("plugins")).resolve("org.hingeworks.a.jar"));
    Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\" >>\"$0.log\"\n");
    assertTrue(java.toFile().setExecutable(true));
    String cache = cacheNamed(home, "TZ", "UTC0");
    assertEquals(cache, cacheNamed(home, "TZ", "JST-9"));
    assertEquals(cache, cacheNamed(home, "TIME_STYLE", "full-iso"));
  }

  @Test
  void theLatestThreeStayHoweverOld(@TempDir Path folder) throws IOException {
    for (int i = 1; i <= 5; i++) {
      cache(folder, "" + i, 1000 * i);
    }
    assertEquals(List.of("1", "2", "3"), left(folder));
  }
}
