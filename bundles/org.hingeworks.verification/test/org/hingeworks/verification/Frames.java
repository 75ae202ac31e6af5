package org.hingeworks.verification;

/** The frames of the OpenSees reference cases, without their analyses. */
public final class Frames {
  private static final String SECTIONS =
      """
      units mm, kN, s
      plane XZ
      material Tube steel { E 210 GPa  fy 330 MPa }
      material Rolled steel { E 210 GPa  fy 326 MPa }
      section Column box { depth 300  width 300  thickness 9  material Tube }
      section Girder H { depth 400  width 200  web 8  flange 13  material Rolled }
      for k in 0..storeys, i in 0..1 { node N[i, k] at (5000 * i, 0, 3500 * k) }
      for k in 1..storeys {
        for i in 0..1 { member C[i, k] from N[i, k - 1] to N[i, k] section Column }
        member G[k] from N[0, k] to N[1, k] section Girder
      }
      support N[*, 0] fixed
      load Gravity { force N[*, 1..storeys] z -P }
      analysis Dead static { apply Gravity }
      """;

  /** Case A, with the load P on each column. */
  public static final String PORTAL =
      SECTIONS
          + """
      param storeys = 1
      param P = 1040
      load Side { force N[0, 1] x 1 }
      """;

  /** Case B. */
  public static final String TWO_STOREYS =
      SECTIONS
          + """
      param storeys = 2
      param P = 346.5
      mass N[*, 1..2] 35.4 t along x
      record EW "RECORDS/elcentro-1940-ew.csv"
      """;

  /** Case C. */
  public static final String ECCENTRIC =
      """
      units mm, kN, s
      material S steel { E 205 GPa  fy 325 MPa }
      section Column box { depth 300  width 300  thickness 12  material S }
      section Beam[0] box { depth 400  width 200  thickness 9  material S }
      section Beam[1] box { depth 300  width 200  thickness 9  material S }
      param x = (0, 6000, 6000, 0)
      param y = (0, 0, 4000, 4000)
      param z = (0, 4000, 7500)
      param masses = (12 t, 24 t, 36 t, 18 t)
      for k in 0..2, i in 0..3 { node N[i, k] at (x[i], y[i], z[k]) }
      for k in 1..2, i in 0..3 {
        member C[i, k] from N[i, k - 1] to N[i, k] section Column
        member G[i, k] from N[i, k] to N[mod(i + 1, 4), k] section Beam[mod(i, 2)]
        mass N[i, k] masses[i]
      }
      support N[*, 0] fixed
      load Gravity { for i in 0..3 { force N[i, 1..2] z -masses[i] * 9.8 m/s2 } }
      record NS "RECORDS/elcentro-1940-ns.csv"
      record EW "RECORDS/elcentro-1940-ew.csv"
      analysis Dead static { apply Gravity }
      """;

  private Frames() {}
}
