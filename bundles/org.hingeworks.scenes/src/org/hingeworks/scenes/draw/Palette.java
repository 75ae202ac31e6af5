package org.hingeworks.scenes.draw;

/** The colours. Those of data are Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
  public static final int PAPER = 0xffffff;
  public static final int INK = 0x22262b;
  public static final int MUTED = 0x666d75;
  public static final int FAINT = 0xdfe2e6;
  public static final int BLUE = 0x0072b2;
  public static final int VERMILION = 0xd55e00;
  public static final int GREEN = 0x009e73;
  public static final int PURPLE = 0xcc79a7;
  public static final int ORANGE = 0xe69f00;
  public static final int SKY = 0x56b4e9;
  public static final int SELECTED = PURPLE;
  private static final int[] SERIES = {BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK};

  private Palette() {}

  public static int series(int index) {
    return SERIES[index % SERIES.length];
  }

  /** Returns a colour that is a share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share)
              << shift;
    }
    return mixed;
  }

  /** Returns blue for -1, nearly white for 0, and vermilion for 1. */
  public static int signed(double share) {
    return mix(0xf4f4f4, share < 0 ? BLUE : VERMILION, Math.min(1, Math.abs(share)));
  }
}
