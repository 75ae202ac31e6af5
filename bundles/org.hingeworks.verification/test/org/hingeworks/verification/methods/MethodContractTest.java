package org.hingeworks.verification.methods;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.contract.ElementContract;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.verification.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The members of the further methods pass the contract of an element. */
class MethodContractTest {
  @ParameterizedTest
  @MethodSource("org.hingeworks.verification.methods.MethodSamples#members")
  void member(Sample sample) {
    MemberSite site = (MemberSite) sample.pairs().get(sample.pairs().lastIndexOf("site") + 1);
    boolean finite =
        !List.of("solid", "wing").contains(sample.kind()) && !sample.pairs().contains("linear");
    ElementContract.check(sample.create(Category.MEMBER, MemberDesign.class), site, 0.04, finite);
  }

  /**
   * Once they yield, the report's ways have a stiffness that is not the derivative of their forces.
   * That is what they are there to show, so they keep the contract only while elastic.
   */
  @ParameterizedTest
  @CsvSource({"modes, elastic", "modes, mixed", "modes, tangent", "update, rk4"})
  void aSolidOfTheReport(String option, String word) {
    Sample wall = MethodSamples.wall().and(option, word);
    MemberSite site = (MemberSite) wall.pairs().get(1);
    ElementContract.check(wall.create(Category.MEMBER, MemberDesign.class), site, 1e-3, false);
  }

  @ParameterizedTest
  @CsvSource({"0, corotational", "1, corotational", "2, corotational", "0, linear"})
  void aBeamOnEachFaceOfAJoint(int axis, String geometry) {
    Vector3 end = Vector3.axis(axis).times(3);
    MemberDesign beam =
        MethodSamples.beam(end, geometry)
            .and("rigid", List.of(0.15, 0.0))
            .create(Category.MEMBER, MemberDesign.class);
    boolean finite = !geometry.equals("linear");
    ElementContract.check(
        MethodSamples.joint()
            .create(Category.MEMBER, NodeKind.Design.class)
            .attach(new NodeKind.Arrival("M", beam, 0), finite),
        new MemberSite(Vector3.ZERO, end, Vector3.ZERO),
        0.04,
        finite);
  }
}
