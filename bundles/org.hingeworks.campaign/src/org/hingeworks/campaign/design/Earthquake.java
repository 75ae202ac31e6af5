package org.hingeworks.campaign.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Named;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;

/** One earthquake of a suite: one to three records, by their axes. */
public record Earthquake(String name, Map<String, GroundMotion> components) {
  static final List<Parameter<List<Named>>> AXES =
      Stream.of("x", "y", "z")
          .map(
              axis ->
                  Parameter.object(
                          axis,
                          Category.RECORD,
                          Named.class,
                          "The records along "
                              + axis
                              + ", in the order of those along the other axes")
                      .optional()
                      .list())
          .toList();

  static List<Earthquake> of(Arguments campaign) {
    List<Parameter<List<Named>>> given = AXES.stream().filter(campaign::has).toList();
    List<Earthquake> suite = new ArrayList<>();
    int count = given.isEmpty() ? 0 : campaign.get(given.get(0)).size();
    for (int i = 0; i < count; i++) {
      Map<String, GroundMotion> components = new TreeMap<>();
      StringJoiner name = new StringJoiner(" + ");
      for (Parameter<List<Named>> axis : given) {
        if (campaign.get(axis).size() != count) {
          throw campaign.refuse(
              axis,
              "each axis needs as many records as "
                  + given.get(0).name()
                  + ", which has "
                  + count
                  + ".");
        }
        Named record = campaign.get(axis).get(i);
        GroundMotion motion = (GroundMotion) record.object();
        if (!motion.dimension().equals(Dimension.ACCELERATION) || motion.peak() == 0) {
          throw campaign.refuse(
              axis, record.name() + " is all zeros, or no acceleration. Leave it out.");
        }
        components.put(axis.name(), motion);
        name.add(record.name());
      }
      suite.add(new Earthquake(name.toString(), components));
    }
    if (suite.stream().map(Earthquake::name).distinct().count() < count) {
      throw campaign.refuse(
          given.get(0), "an earthquake is there twice, and would count twice. Remove one.");
    }
    return suite;
  }

  /** Returns the geometric mean of a measure over the horizontal records, if there are any. */
  double mean(ToDoubleFunction<GroundMotion> measure) {
    double[] values =
        components.entrySet().stream()
            .filter(each -> components.size() == 1 || !each.getKey().equals("z"))
            .map(Map.Entry::getValue)
            .mapToDouble(measure)
            .toArray();
    return values.length == 1 ? values[0] : Math.sqrt(values[0] * values[1]);
  }
}
