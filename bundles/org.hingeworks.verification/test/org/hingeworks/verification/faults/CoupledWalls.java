package org.hingeworks.verification.faults;

/** Two concrete walls of five storeys under their weight, with coupling beams between them. */
final class CoupledWalls {
  private static final String WALLS =
      """
      units m, kN, s
      plane XZ
      material Concrete mander { fc 35 MPa }
      material Bars menegotto { E 200 GPa  fy 450 MPa }
      section Wall rc {
        depth 4  width 0.25  concrete Concrete  cage 2, 14 inset 50 mm size 16 mm of Bars
      }
      section Lintel rc {
        depth 0.6  width 0.25  concrete Concrete  cage 2, 2 inset 50 mm size 22 mm of Bars
        ties 10 mm spacing 100 mm of Bars
      }
      for k in 0..5, i in 0..1 { node N[i, k] at (6 * i, 0, 3.2 * k) }
      for k in 1..5 {
        for i in 0..1 {
          node Face[i, k] at (2 + 2 * i, 0, 3.2 * k)
          member W[i, k] from N[i, k - 1] to N[i, k] section Wall
          %s
        }
        member B[k] from Face[0, k] to Face[1, k] section Lintel
      }
      support N[*, 0] fixed
      load Weight { force N[*, 1..5] z -600 }
      mass from Weight
      analysis Dead static { apply Weight  steps 2 }
      """;

  private CoupledWalls() {}

  static String withLinks() {
    return WALLS.formatted("rigid link N[i, k], Face[i, k]");
  }

  /** Takes the modulus, in GPa, of the members from each wall's axis to its face. */
  static String withArms(double modulus) {
    return WALLS.formatted("member Arm[i, k] from N[i, k] to Face[i, k] section Stiff as elastic")
        + """
        material Rigid elastic { E %.0f GPa }
        section Stiff general { A 1  Iy 1  Iz 1  J 1  material Rigid }
        """
            .formatted(modulus);
  }
}
