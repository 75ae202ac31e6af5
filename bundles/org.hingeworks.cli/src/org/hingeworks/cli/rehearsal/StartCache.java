package org.hingeworks.cli.rehearsal;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hingeworks.cli.start.CacheUse;
import org.hingeworks.core.text.Folders;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Prepares a folder from which the JVM starts several times sooner: unsigned copies of the jars, an
 * archive of their parsed classes, and SQLite's native library. The start script runs this once for
 * each installation and JVM, and starts plainly if it fails.
 */
public final class StartCache {
  /** Holds the class path. It is written last, and so says that the folder is whole. */
  private static final String READY = "classpath";

  private static final Pattern NOT_COPIED =
      Pattern.compile("META-INF/[^/]*\\.(SF|RSA|DSA|EC|MF)|org/sqlite/native/.*");

  private final Path folder;

  private StartCache(Path folder) {
    this.folder = folder;
  }

  /**
   * Fills the cache folder that the first argument names. Its siblings serve other builds or JVMs,
   * and go once idle.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    Path lock = folder.resolveSibling("lock");
    Files.createDirectories(lock.getParent());
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (!Files.exists(folder.resolve(READY))) {
        Folders.delete(folder);
        CacheUse.removeIdle(lock.getParent());
        new StartCache(Files.createDirectories(folder)).fill();
      }
    }
  }

  private void fill() throws IOException, InterruptedException {
    Files.createFile(folder.resolve(CacheUse.USED));
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(copyUnsigned(Path.of(jar)).toString());
    }
    String library = LibraryLoaderUtil.getNativeLibName();
    String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library;
    try (InputStream stream = LibraryLoaderUtil.class.getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNull(stream), folder.resolve(library));
    }
    Path classes = folder.resolve("classes.txt");
    Path scratch = folder.resolve("rehearsal");
    java(
        "-XX:DumpLoadedClassList=" + classes,
        "-XX:TieredStopAtLevel=1",
        "-Dorg.sqlite.lib.path=" + folder,
        "-D" + CacheUse.PROPERTY + "=" + folder,
        "-Dguice_bytecode_gen_option=DISABLED",
        "-cp",
        path.toString(),
        Rehearsal.class.getName(),
        scratch.toString());
    Folders.delete(scratch);
    java(
        "-Xshare:dump",
        "-XX:SharedClassListFile=" + classes,
        "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa"),
        "-cp",
        path.toString());
    Files.move(Files.writeString(folder.resolve("partial"), path + "\n"), folder.resolve(READY));
  }

  /** The JVM archives no class of a signed jar. */
  private Path copyUnsigned(Path jar) throws IOException {
    Path copy = folder.resolve(jar.getFileName());
    try (ZipFile from = new ZipFile(jar.toFile());
        ZipOutputStream to =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      to.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : from.stream().map(ZipEntry.class::cast).toList()) {
        if (!NOT_COPIED.matcher(entry.getName()).matches()) {
          to.putNextEntry(new ZipEntry(entry.getName()));
          from.getInputStream(entry).transferTo(to);
        }
      }
    }
    return copy;
  }

  private void java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    File log = folder.resolve("log.txt").toFile();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
    if (process.waitFor() != 0) {
      throw new IOException("The start cache could not be made. See " + log);
    }
  }
}
