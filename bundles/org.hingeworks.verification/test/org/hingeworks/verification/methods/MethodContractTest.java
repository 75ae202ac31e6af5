package org.hingeworks.verification.methods;

import java.util.List;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.contract.ElementContract;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.verification.Sample;
import org.junit.jupiter.params.ParameterizedTest;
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
}
