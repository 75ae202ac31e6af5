package org.hingeworks.domain.queries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.Definition;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.ElementDefaults;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.Surface;
import org.hingeworks.domain.TimeSeries;
import org.hingeworks.domain.WordProperty;
import org.hingeworks.records.reading.Records;

/** Finds the kinds of items, and the parameters that declare their properties. */
public final class Declarations {
  /** The kind of an element for which the model names none. */
  public static final String USUAL_ELEMENT = "fibre";

  /** The parameter that the section of a member gives. */
  public static final String SECTION = "section";

  private Declarations() {}

  /** Returns the name of the kind of a definition, or of the element defaults. */
  public static String kindName(PropertyHolder holder) {
    if (holder instanceof ElementDefaults defaults) {
      return Objects.requireNonNullElse(defaults.getKind(), USUAL_ELEMENT);
    }
    String stated = ((Definition) holder).getKind();
    return stated != null
        ? stated
        : holder instanceof Element
            ? defaultsOf(holder).map(Declarations::kindName).orElse(USUAL_ELEMENT)
            : "";
  }

  /** Returns the sort of the kind of a definition, or of the element defaults. */
  public static Category category(PropertyHolder holder) {
    return holder instanceof NamedItem named ? Items.category(named) : Category.MEMBER;
  }

  /** Returns whether a holder of properties is of a kind. A record and a phrase are not. */
  public static boolean hasKind(PropertyHolder holder) {
    return holder instanceof Definition || holder instanceof ElementDefaults;
  }

  /** Returns the kind of a definition or of the element defaults, if it is installed. */
  public static Optional<Kind<?>> kind(PropertyHolder holder) {
    return Kinds.installed().find(category(holder), kindName(holder));
  }

  /** Returns the installed kind of a name, or refuses the name. */
  public static Kind<?> requireKind(Category category, String name, Source source) {
    Map<String, Kind<?>> kinds = Kinds.installed().of(category);
    Optional<Kind<?>> kind = Kinds.installed().find(category, name);
    if (kind.isEmpty()) {
      throw new InputException(
              ProblemCode.UNKNOWN_KIND,
              source,
              name
                  + " is not a kind of "
                  + category.word()
                  + " that is installed."
                  + Words.hint(name, kinds.keySet())
                  + " If it comes from a plug-in, put that into dropins.")
          .suggesting(Words.nearest(name, kinds.keySet()));
    }
    return kind.get();
  }

  /** Returns the parameters that declare the properties of a holder. */
  public static List<Parameter<?>> parameters(PropertyHolder holder) {
    if (holder instanceof PhraseProperty phrase) {
      return parameter(phrase).map(Parameter::form).orElseGet(Form.Count::new)
              instanceof Form.Phrase form
          ? form.parts()
          : List.of();
    }
    return holder instanceof TimeSeries
        ? Records.PARAMETERS
        : kind(holder).map(kind -> kind.parameters()).orElse(List.of());
  }

  /** Returns the parameter that declares a property. */
  public static Optional<Parameter<?>> parameter(Property property) {
    return find(property.getName(), parameters((PropertyHolder) property.eContainer()));
  }

  /** Returns the parameter of a name. */
  public static Optional<Parameter<?>> find(String name, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.name().equals(name)) {
        return Optional.of(parameter);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the parameter that a word in a model names, which may be a name of an earlier release.
   */
  public static Optional<Parameter<?>> written(String word, List<Parameter<?>> parameters) {
    return find(word, parameters)
        .or(() -> parameters.stream().filter(each -> each.firstName().equals(word)).findFirst());
  }

  /** Returns the first property of a name that a holder gives itself. */
  public static Optional<Property> own(PropertyHolder holder, String name) {
    for (Property property : holder.getProperties()) {
      if (property.getName().equals(name)) {
        return Optional.of(property);
      }
    }
    return Optional.empty();
  }

  private static Optional<ElementDefaults> defaultsOf(PropertyHolder holder) {
    return holder instanceof Element && holder.eContainer() instanceof StructuralModel model
        ? Optional.ofNullable(model.getElementDefaults())
        : Optional.empty();
  }

  /** Returns the properties of a holder, and after them those that it takes from the defaults. */
  public static List<Property> effective(PropertyHolder holder) {
    return defaultsOf(holder)
        .map(defaults -> effective(holder, parameters(holder), defaults))
        .orElse(holder.getProperties());
  }

  /** Returns the properties that an element with some parameters has under the given defaults. */
  public static List<Property> effective(
      PropertyHolder element, List<Parameter<?>> parameters, ElementDefaults defaults) {
    List<Property> all = new ArrayList<>(element.getProperties());
    for (Property usual : defaults.getProperties()) {
      if (own(element, usual.getName()).isEmpty()
          && find(usual.getName(), parameters)
              .filter(own -> !isFeature(element, own) && meansTheSame(own, usual))
              .isPresent()) {
        all.add(usual);
      }
    }
    return all;
  }

  /** Two kinds may use one word for different things. */
  private static boolean meansTheSame(Parameter<?> own, Property usual) {
    return parameter(usual)
        .filter(
            other ->
                other.form().equals(own.form()) && other.isList() == own.isList()
                    || own.form() instanceof Form.Choice choice
                        && !own.isList()
                        && !other.isList()
                        && usual instanceof WordProperty words
                        && choice.words().containsAll(words.getValues()))
        .isPresent();
  }

  /** Returns the required parameters for which there is no property, nor a member's section. */
  public static List<Parameter<?>> missing(
      PropertyHolder holder, List<Property> given, List<Parameter<?>> parameters) {
    List<Parameter<?>> missing = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      if (parameter.isRequired()
          && !isFeature(holder, parameter)
          && given.stream().noneMatch(own -> own.getName().equals(parameter.name()))) {
        missing.add(parameter);
      }
    }
    return missing;
  }

  /** Returns whether a reference of the holder's own gives a parameter, in place of a property. */
  public static boolean isFeature(PropertyHolder holder, Parameter<?> parameter) {
    return holder instanceof Member member
            && member.getSection() != null
            && parameter.name().equals(SECTION)
        || holder instanceof Surface && parameter.name().equals(MemberSite.CORNERS.name());
  }
}
