package org.hingeworks.cli.rehearsal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hingeworks.cli.Main;

/** Runs a small model, so that the JVM lists the classes that a run needs. */
public final class Rehearsal {
  private static final String MODEL =
      """
      model Rehearsal
      units mm, kN
      param storey = 3 m
      material S steel { fy 235 MPa }
      section Tube box { depth 200  width 200  thickness 6  material S }
      section Girder H { depth 300  width 150  web 6  flange 9  material S }
      connection Joint flag { stiffness 9000 kN*m  strength 50 kN*m }
      members { points 5 }
      for i in 0..1, k in 0..1 { node N[i, k] at (i * 4 m, 0, max(k, 0) * storey) }
      for i in 0..1 { if i < 2 { member C[i] from N[i, 0] to N[i, 1] section Tube } }
      member G from N[0, 1] to N[1, 1] section Girder { start Joint }
      support N[*, 0] fixed
      mass N[0..1, 1] (storey > 0 ? 9 t : 0 t)
      watch node N[0, 1]
      load Gravity { self weight  line G z -9 kN/m }
      load Side { force N[0, 1] x 1 kN }
      record R "record.csv"
      analysis Dead static { apply Gravity  steps 1 }
      analysis Modes modal after Dead
      analysis Push pushover after Dead { apply Side  control N[0, 1] x  to 90  steps 4 }
      analysis Quake history after Dead { ground x R peak 1 g  damping rayleigh 2 % }
      """;

  private Rehearsal() {}

  /** Runs the small model in the folder that the first argument names. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Files.writeString(folder.resolve("record.csv"), "time_s,acc_g\n0,0\n0.01,1\n0.02,0\n");
    Path model = Files.writeString(folder.resolve("model.frame"), MODEL);
    Main.main(new String[] {"run", model.toString(), "--out", folder.resolve("run").toString()});
  }
}
