package org.hingeworks.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes are those of NIST Special Publication 811. */
class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "kip, 4448.222",
    "ksi, 6.894757e6",
    "psf, 47.88026",
    "slug, 14.59390",
    "kgf/cm2, 98066.5",
    "kip*ft, 1355.818",
    "N/mm^2, 1e6",
    "m/s², 1",
    "gal, 0.01",
    "1/ms, 1000"
  })
  void aUnitHasItsSize(String symbol, double size) {
    assertEquals(size, Units.of(symbol).size(), 1e-6 * size);
  }

  @Test
  void dimensionsFollowTheSymbols() {
    assertEquals(Dimension.MASS, Units.of("kN*s2/m").dimension());
    assertEquals(Dimension.MOMENT, Units.of("kN*m/rad").dimension());
    assertEquals(Optional.empty(), Units.parse("Mpa"));
  }

  @Test
  void aSystemDerivesItsUnits() {
    UnitSystem system = new UnitSystem(List.of(Units.of("mm"), Units.of("kN")));
    assertEquals("0.2 kN/mm2", system.format(200e6, Dimension.STRESS));
  }
}
