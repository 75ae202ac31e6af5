package org.hingeworks.verification.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Small records in the layouts of the agencies' own files. The first channel of each holds 0, 1.5,
 * -0.5 and 0.25 m/s2 at steps of 0.02 s, and a second one -2 times that.
 */
final class AgencyFiles {
  static final String AFAD =
      """
      STRONG GROUND MOTION RECORDS OF TURKIYE
      EARTHQUAKE MAGNITUDE    : 6.5 Mw
      NUMBER OF DATA          : 4
      SAMPLING INTERVAL (sec) : 0.02
      RAW PGA VALUES (gal)    : (N-S) 150.000000 (E-W) 300.000000 (U-D) 1.000000
             N-S          E-W          U-D
          0.000000      0.000000     1.000000
        150.000000   -300.000000     0.000000
        -50.000000    100.000000     0.000000
         25.000000    -50.000000     0.000000
      """;
  static final String CWB =
      """
      #Station Information
      #RecordLength(sec): 0.08
      #SampleRate(Hz): 50
      #AmplitudeUnit:  gal. DCoffset(corr)
      #AmplitudeMAX. U:  150.000~  -50.000
      #AmplitudeMAX. N:  100.000~ -300.000
      #DataSequence: Time U(+); N(+); E(+)
      #Data: 4F10.3
           0.000     0.000     0.000     1.000
           0.020   150.000  -300.000     0.000
           0.040   -50.000   100.000     0.000
           0.060    25.000   -50.000     0.000
      """;
  static final String ASA =
      """
      A place, a street, 04510, a town
      ARCHIVO ESTANDAR DE ACELERACION:
      NUMERO DE CANALES                      : 2
      ORIENTACION C1-C6 (rumbo;orientacion)  : /V/N90E
      VEL. DE MUESTREO, C1-C6 (muestras/s)   : /50/50
      INTERVALO DE MUESTREO, C1-C6 (s)       : /0.02/0.02
      NUM. TOTAL DE MUESTRAS, C1-C6          : /4/4
      ACEL. MAX.(Gal), C1-C6                 : /150.00/-300.00
      UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
      DATOS DE ACELERACION:
      ---------+---------+
         CANAL-1   CANAL-2
               V      N90E
      ---------+---------+
           0.000     0.000
         150.000  -300.000
         -50.000   100.000
          25.000   -50.000
      """;
  static final String GEONET = geonet("N28W", 1) + geonet("S62W", -2);
  static final String BHRC = bhrc("L1", 1) + bhrc("V2", -2);
  static final String RENADIC = renadic("1: EW", 1) + renadic("2: NS", -2);

  private static final double TENTH_OF_G = 0.980665;

  private AgencyFiles() {}

  static List<String> all() {
    return List.of(AFAD, CWB, ASA, GEONET, BHRC, RENADIC);
  }

  private static String values(String form, double scale) {
    return String.format(Locale.ROOT, form + "\n", 0.0, 1.5 * scale, -0.5 * scale, 0.25 * scale);
  }

  private static String geonet(String name, double scale) {
    String zeros = "       0".repeat(10) + "\n";
    String reals = "    0.00".repeat(10) + "\n";
    return "Corrected accelerogram 20010101_000000_TEST_20 GNS Science\n"
        + "Number of points     4    Duration   0.06 sec\n"
        + ("Component " + name + "  Longitudinal Accelerometer Axis\n")
        + ("Acceleration:  peak " + 1500 * scale + " mm/s/s at   0.02 sec\n")
        + zeros.repeat(3)
        + "      16       0       0       4       4       4       0       0       0       0\n"
        + reals.repeat(2)
        + "    0.08    0.00    0.00    0.06  0.0050  0.0200      0.      0.      0.  9806.6\n"
        + reals.repeat(3)
        + values("%8.1f".repeat(4), 1000 * scale)
        + values("%8.2f".repeat(4), 7)
        + values("%8.3f".repeat(4), 9);
  }

  private static String bhrc(String name, double scale) {
    return "* VOL1DS FILE:  0001/01\n"
        + ("COMP " + name + "\n")
        + "NO. OF POINTS =      4      DURATION =    .080\nUNITS ARE SECONDS AND G/10\n"
        + ("    0".repeat(14) + "\n").repeat(7)
        + "  .193424E-01  .640000E+00  .800000E-01\n  .500000E+02  .000000E+00\n"
        + "  .000000E+00  .000000E+00\n".repeat(5)
        + values("%13.5E".repeat(4), scale / TENTH_OF_G)
        + "/&\n";
  }

  private static String renadic(String name, double scale) {
    return "UNCORRECTED ACCELEROGRAM DATA\n"
        + ("CHAN  " + name + "       (STA CHN:  1)\n")
        + "NO. OF POINTS =      4  RECORD LENGTH =  0.080 SEC\n"
        + String.format(
            Locale.ROOT,
            "UNITS OF UNCOR ACCEL ARE SEC AND G/10.     MAX  = %6.3f G, AT   0.020 SEC\n",
            0.15 * scale / TENTH_OF_G)
        + ("    0".repeat(16) + "\n").repeat(7)
        + ("     0.000".repeat(8) + "\n").repeat(7)
        + values("  0.000%7.3f  0.020%7.3f  0.040%7.3f  0.060%7.3f", scale / TENTH_OF_G)
        + "/&  ----------  END OF DATA FOR CHANNEL  ----------\n";
  }

  /** Returns a binary SAC file of accelerations, by the table of bytes in SAC's manual. */
  static byte[] sac(ByteOrder order, double scale, Consumer<ByteBuffer> change) {
    ByteBuffer file = ByteBuffer.allocate(632 + 16).order(order);
    for (int word = 0; word < 110; word++) {
      file.putInt(word < 70 ? Float.floatToIntBits(-12345) : -12345);
    }
    file.put("-12345  ".repeat(24).getBytes(StandardCharsets.US_ASCII));
    List.of(0.0, 1.5, -0.5, 0.25).forEach(value -> file.putFloat((float) (value * scale)));
    file.put(600, "HNE     ".getBytes(StandardCharsets.US_ASCII));
    // DELTA, NVHDR, NPTS, IFTYPE = ITIME, IDEP = IACC and LEVEN.
    file.putFloat(0, 0.02f).putInt(304, 6).putInt(316, 4).putInt(340, 1).putInt(344, 8);
    change.accept(file.putInt(420, 1));
    return file.array();
  }

  /** Returns the same in nm/s2, in SAC's alphanumeric form. */
  static String sacText() {
    ByteBuffer binary = ByteBuffer.wrap(sac(ByteOrder.BIG_ENDIAN, 1e9, file -> {}));
    StringBuilder text = new StringBuilder();
    for (int word = 0; word < 110; word++) {
      text.append(
              word < 70
                  ? String.format(Locale.ROOT, "%15.7g", binary.getFloat())
                  : String.format(Locale.ROOT, "%10d", binary.getInt()))
          .append(word % 5 == 4 ? "\n" : "");
    }
    return text + "-12345  -12345  -12345\n".repeat(8) + values("%15.6e".repeat(4), 1e9);
  }
}
