package org.hingeworks.domain.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.Load;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;

/** Holds a model to the rules, for the program and for EMF's validator alike. */
public final class Validation implements RuleFindings {
  /** What all other rules take for granted. */
  private static final List<Rule<?>> COMPLETENESS = List.of(new CompleteItem());

  /** The rules of single items, in order. The first fault of an item ends its checks. */
  private static final List<Rule<?>> OF_ITEMS =
      List.of(
          new PlainName(),
          new PlainFileName(),
          new UniqueNames(),
          new InstalledKind(),
          new FittingKind(),
          new ThreeCorners(),
          new FittingRole(),
          new OneJoint(),
          new DeclaredProperties(),
          new RequiredProperties(),
          new PropertyForm(),
          new KnownWords(),
          new NumberDimension(),
          new NumberRange(),
          new UsualNumber(),
          new SmallImperfection(),
          new DistinctStoreys(),
          new SupportAxes(),
          new ConstrainedNodes(),
          new SoundMass(),
          new LoadDirection(),
          new PressureValues(),
          new ReductionShare(),
          new WeightedTerm(),
          new CutNormal(),
          new StartingStep(),
          new SomeTargets(),
          new NoCircles());

  /** The rules that would mislead if a faulty item had been left out. */
  private static final List<Rule<?>> OF_SOUND_MODELS =
      List.of(new NoLooseNodes(), new NodesInPlane(), new UsedLoadCases());

  private final RuleFindings findings;
  private final Set<Item> faulty = new HashSet<>();

  private Validation(RuleFindings findings) {
    this.findings = findings;
  }

  /**
   * Reports the problems of the items of a model, and returns the items that cannot be used: loads,
   * and whatever the model holds directly. Throws if a part of the model is missing, since nothing
   * can be made of it.
   */
  public static Set<Item> checkItems(StructuralModel model, Problems problems) {
    Validation validation = reportingTo(problems);
    if (!validation.visit(model)) {
      throw InputException.consequence();
    }
    return validation.faulty;
  }

  /** Reports the problems of a model as a whole. All its items must be sound, and none left out. */
  public static void checkWhole(StructuralModel model, Problems problems) {
    Validation validation = reportingTo(problems);
    OF_SOUND_MODELS.forEach(rule -> rule.apply(model, validation));
  }

  private static Validation reportingTo(Problems problems) {
    return new Validation(
        new RuleFindings() {
          @Override
          public void error(Item item, InputException fault) {
            problems.add(fault);
          }

          @Override
          public void warning(Item item, InputException doubt) {
            problems.warning(doubt);
          }
        });
  }

  /**
   * Adds a diagnostic for each problem, with the item and the {@link Problem} as its data. Returns
   * whether there is no error.
   */
  public static boolean diagnose(StructuralModel model, @Nullable DiagnosticChain diagnostics) {
    DiagnosticChain chain = diagnostics == null ? new BasicDiagnostic() : diagnostics;
    Validation validation =
        new Validation(
            new RuleFindings() {
              @Override
              public void error(Item item, InputException fault) {
                chain.add(diagnostic(item, fault.toProblem(true)));
              }

              @Override
              public void warning(Item item, InputException doubt) {
                chain.add(diagnostic(item, doubt.toProblem(false)));
              }
            });
    if (validation.visit(model) && validation.faulty.isEmpty()) {
      OF_SOUND_MODELS.forEach(rule -> rule.apply(model, validation));
    }
    return validation.faulty.isEmpty();
  }

  private static Diagnostic diagnostic(Item item, Problem problem) {
    return new BasicDiagnostic(
        problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
        DomainPackage.eNS_URI,
        problem.code().ordinal(),
        problem.message(),
        new Object[] {item, problem});
  }

  /** Checks all items of a model, and returns whether it is complete. */
  private boolean visit(StructuralModel model) {
    visit(model, COMPLETENESS, new HashMap<>());
    if (!faulty.isEmpty()) {
      return false;
    }
    visit(model, OF_ITEMS, new HashMap<>());

    return true;
  }

  /** Checks an item, and then what it holds unless it is at fault itself. */
  private void visit(Item item, List<Rule<?>> rules, Map<EClass, List<Rule<?>>> byClass) {
    try {
      for (Rule<?> rule :
          byClass.computeIfAbsent(
              item.eClass(), any -> rules.stream().filter(each -> each.appliesTo(item)).toList())) {
        rule.apply(item, this);
      }
    } catch (InputException e) {
      if (e.endsReading()) {
        throw e;
      }
      error(item, Items.owner(item).map(owner -> e.about(Items.title(owner))).orElse(e));
      return;
    }
    for (EObject content : item.eContents()) {
      visit((Item) content, rules, byClass);
    }
  }

  @Override
  public void error(Item item, InputException fault) {
    EObject whole = item;
    while (!(whole instanceof Load)
        && whole.eContainer() != null
        && !(whole.eContainer() instanceof StructuralModel)) {
      whole = whole.eContainer();
    }
    faulty.add((Item) whole);
    findings.error(item, fault);
  }

  @Override
  public void warning(Item item, InputException doubt) {
    boolean needsSubject = item instanceof Property && doubt.source().location().line() == 0;
    findings.warning(
        item,
        Items.owner(item)
            .filter(any -> needsSubject)
            .map(owner -> doubt.about(Items.title(owner)))
            .orElse(doubt));
  }
}
