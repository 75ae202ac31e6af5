package org.hingeworks.verification.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hingeworks.verification.Programs;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A campaign through a real Slurm of one host, which listens on loopback only. */
@Timeout(400)
class SlurmTest {
  private static final String CONFIGURATION =
      """
      ClusterName=local
      SlurmctldHost=localhost(127.0.0.1)
      SlurmUser=USER
      SlurmdUser=USER
      SlurmctldPort=%d
      SlurmdPort=%d
      AuthType=auth/munge
      AuthInfo=socket=HERE/munge.sock
      CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      SlurmdParameters=config_overrides
      MaxArraySize=2
      StateSaveLocation=HERE/state
      SlurmdSpoolDir=HERE/spool
      SlurmctldPidFile=HERE/ctld.pid
      SlurmdPidFile=HERE/d.pid
      ReturnToService=2
      NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
      PartitionName=main Nodes=ALL Default=YES State=UP
      PartitionName=closed Nodes=ALL State=DOWN
      """;
  private static final List<Process> DAEMONS = new ArrayList<>();
  private static Path home;

  private static ProcessBuilder configured(ProcessBuilder command) {
    command.environment().put("SLURM_CONF", home.resolve("slurm.conf").toString());
    return command;
  }

  private static String slurm(String... command) throws IOException {
    return Programs.output(configured(new ProcessBuilder(command)), 0).strip();
  }

  private static void daemon(String name, String... options) throws IOException {
    DAEMONS.add(
        0,
        configured(
                new ProcessBuilder(
                    Stream.concat(Stream.of(Programs.find(name)), Stream.of(options)).toList()))
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile())
            .start());
  }

  @BeforeAll
  @Timeout(60)
  static void start(@TempDir Path folder) throws Exception {
    home = folder;
    try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          home.resolve("slurm.conf"),
          CONFIGURATION
              .formatted(first.getLocalPort(), second.getLocalPort())
              .replace("USER", System.getProperty("user.name"))
              .replace("HERE", home.toString()));
    }
    Files.createDirectories(home.resolve("state"));
    Files.createDirectories(home.resolve("spool"));
    Path key =
        Files.writeString(home.resolve("munge.key"), UUID.randomUUID() + " " + UUID.randomUUID());
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--key-file=" + key,
        "--socket=" + home.resolve("munge.sock"),
        "--pid-file=" + home.resolve("munge.pid"),
        "--seed-file=" + home.resolve("munge.seed"));
    Programs.await(() -> Files.exists(home.resolve("munge.sock")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "localhost");
    Programs.await(
        () -> slurm("sinfo", "--noheader", "--partition=main", "--format=%T").endsWith("idle"));
  }

  @AfterAll
  static void stop() throws InterruptedException {
    for (Process daemon : DAEMONS) {
      daemon.descendants().forEach(ProcessHandle::destroy);
      daemon.destroy();
      if (!daemon.waitFor(10, TimeUnit.SECONDS)) {
        daemon.destroyForcibly();
      }
    }
  }

  private static ProcessBuilder campaign(Path folder, Object... options) {
    return configured(
        Run.process(
            Stream.concat(Stream.of("campaign", Campaigns.IDA, "--out", folder), Stream.of(options))
                .toArray()));
  }

  /**
   * Three tasks need two arrays. The folder's name would do harm in a script that did not quote it.
   */
  @Test
  void givesTheSameCasesThoughATaskIsCancelled() throws Exception {
    Path folder = Run.scratch().resolve("it's $(exit 1) `false`; \"here\"");
    assertTrue(
        Programs.output(
                campaign(
                    folder,
                    "--slurm",
                    "--detach",
                    "--cases-per-task",
                    12,
                    "--time",
                    5,
                    "--mem",
                    "1G",
                    "--partition",
                    "main"),
                0)
            .contains("Submitted 3 tasks"));
    Programs.await(() -> Campaigns.casesRun(folder) > 0);
    slurm(
        "scancel",
        slurm("squeue", "--noheader", "--array", "--states=RUNNING", "--format=%i")
            .lines()
            .findFirst()
            .orElseThrow());
    String printed = Programs.output(campaign(folder, "--collect"), 0);
    assertTrue(printed.contains("Submitted 1 task "), printed);
    assertEquals(
        Campaigns.example().text("cases.csv"), Files.readString(folder.resolve("cases.csv")));
    assertEquals(36, Campaigns.casesRun(folder));
  }

  @Test
  void cancelsAndRefusesToSubmitTwice() throws Exception {
    Path folder = Run.scratch();
    assertTrue(
        Programs.output(campaign(folder, "--slurm", "--partition", "none"), 2)
            .contains("nvalid partition"));
    Programs.output(campaign(folder, "--slurm", "--detach", "--partition", "closed"), 0);
    assertTrue(
        Programs.output(campaign(folder, "--resume"), 2).contains("Use --collect or --cancel"));
    Programs.output(campaign(folder, "--cancel"), 0);
    assertTrue(Programs.output(campaign(folder, "--collect"), 3).contains("36 not yet run"));
    assertEquals("", slurm("squeue", "--noheader", "--partition=closed"));
  }

  /** Each task refuses a model that has changed since, and so is lost. */
  @Test
  void resubmitsOnlyAsOftenAsAllowed() throws Exception {
    Path folder = Run.scratch();
    Path model = Run.file("a.frame", Campaigns.OSCILLATOR + "campaign S suite { run Quake  x NS }");
    Process follower =
        configured(
                Run.process(
                    "campaign",
                    model,
                    "--out",
                    folder,
                    "--slurm",
                    "--retries",
                    1,
                    "--partition",
                    "closed"))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Programs.await(() -> Files.exists(folder.resolve("slurm/round-1")));
      Files.writeString(model, Files.readString(model).replace("10 t", "11 t"));
      slurm("scontrol", "update", "PartitionName=closed", "State=UP");
      assertEquals(3, follower.waitFor());
    } finally {
      follower.destroy();
      slurm("scontrol", "update", "PartitionName=closed", "State=DOWN");
    }
    assertTrue(
        Files.exists(folder.resolve("slurm/round-2"))
            && !Files.exists(folder.resolve("slurm/round-3")));
    assertEquals(0, Campaigns.casesRun(folder));
  }
}
