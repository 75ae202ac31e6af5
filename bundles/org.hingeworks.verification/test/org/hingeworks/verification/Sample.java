package org.hingeworks.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Location;
import org.hingeworks.mechanics.element.NodeKind;

/** A kind with values for its parameters, as pairs of a name and a value in SI. */
public record Sample(String kind, List<Object> pairs) {
  public static Sample of(String kind, Object... pairs) {
    return new Sample(kind, List.of(pairs));
  }

  public Sample and(Object... more) {
    return new Sample(kind, Stream.concat(pairs.stream(), Stream.of(more)).toList());
  }

  /** Makes the object, through the registry of kinds. */
  public <T> T create(Category category, Class<T> type) {
    Kind<?> maker = Kinds.installed().find(category, kind).orElseThrow();
    List<Parameter<?>> known = new ArrayList<>(maker.parameters());
    known.add(MemberSite.PARAMETER);
    known.add(NodeKind.ARRIVALS);
    return type.cast(maker.create(arguments(known)));
  }

  /** The value of a phrase is a sample without a kind, or a list of them. */
  private static Object value(Parameter<?> parameter, Object given) {
    if (!(parameter.form() instanceof Form.Phrase phrase)) {
      return given;
    }
    return given instanceof List<?> list
        ? list.stream().map(one -> value(parameter, one)).toList()
        : ((Sample) given).arguments(phrase.parts());
  }

  private Arguments arguments(List<Parameter<?>> known) {
    Arguments arguments = new Arguments(Location.of(kind));
    for (int i = 0; i < pairs.size(); i += 2) {
      Object name = pairs.get(i);
      Parameter<?> parameter =
          known.stream().filter(p -> p.name().equals(name)).findFirst().orElseThrow();
      arguments.put(parameter, value(parameter, pairs.get(i + 1)), arguments.source());
    }
    return arguments;
  }

  @Override
  public String toString() {
    return kind
        + pairs.stream()
            .map(v -> v instanceof String || v instanceof Number ? " " + v : "")
            .collect(Collectors.joining());
  }
}
