package org.hingeworks.domain.rules;

import java.util.Optional;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Link;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Surface;
import org.hingeworks.domain.queries.Declarations;

/** The kind of an element is one for its sort: for a surface, for a link, or for a member. */
final class FittingKind extends Rule<Element> {
  FittingKind() {
    super(Element.class, ProblemCode.WRONG_ELEMENT);
  }

  @Override
  void check(Element element, RuleFindings findings) {

    Kind<?> kind = Declarations.kind(element).orElseThrow();
    Optional<Parameter<?>> corners =
        Declarations.find(MemberSite.CORNERS.name(), kind.parameters());
    if (element instanceof Surface && corners.isEmpty()) {
      throw fault(
          element,
          "the kind " + kind.name() + " has no corners. Name one that has, such as solid.");
    }
    if (!(element instanceof Surface)
        && (corners.filter(Parameter::isRequired).isPresent()
            || Declarations.own(element, MemberSite.CORNERS.name()).isPresent())) {
      throw fault(element, "the kind " + kind.name() + " has corners. Make this a surface.");
    }

    if (element instanceof Link != kind instanceof LinkType.Declared) {
      throw fault(
          element,
          "the kind "
              + kind.name()
              + (element instanceof Link
                  ? " is no link. Make this a member."
                  : " is a link. Make this one."));
    }
    if (element instanceof Member member
        && member.getSection() != null
        && Declarations.find(Declarations.SECTION, kind.parameters()).isEmpty()) {
      throw fault(
          element,
          DomainPackage.Literals.MEMBER__SECTION,
          "this kind of member has no section. Remove it.");
    }
  }
}
