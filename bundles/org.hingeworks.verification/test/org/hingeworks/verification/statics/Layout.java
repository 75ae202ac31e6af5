package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;

/**
 * The storeys of a frame: which bay has which floor, and so the nodes, columns and girders. Column
 * lines are counted by i along x and by j along y. Level 0 is the base.
 */
final class Layout {
  enum Form {
    REGULAR,
    STEPPED_BASE,
    SPLIT_LEVEL,
    MEZZANINE,
    PARAPET,
    SILLS,
    UNEVEN_EAVES,
    GABLE,
    SETBACK
  }

  final Form form;
  final int bays;
  final int rows;
  final int floors;

  private final Dice dice;
  private final double[] xs;
  private final double width;
  private final double[] levels;

  /** For each line along x, what its base and its top are raised by. */
  private final double[] steps;

  private final double[] eaves;

  Layout(Dice dice, boolean spatial) {
    this.dice = dice;
    form = dice.among(List.of(Form.values()));
    boolean partial = Set.of(Form.SPLIT_LEVEL, Form.MEZZANINE, Form.SETBACK).contains(form);
    rows = spatial ? 1 : 0;
    bays = partial ? 2 : dice.count(1, 2 - rows);
    floors = dice.count(partial ? 2 : 1, spatial ? 2 : 3);
    width = dice.between(4, 6);
    xs = new double[bays + 1];
    Arrays.setAll(xs, i -> i == 0 ? 0 : xs[i - 1] + dice.between(4, 6.5));
    levels = new double[floors + 1];
    Arrays.setAll(levels, k -> k == 0 ? 0 : levels[k - 1] + rise(k));
    steps = new double[bays + 1];
    eaves = new double[bays + 1];
    for (int i = 1; i <= bays; i++) {
      steps[i] = form == Form.STEPPED_BASE ? steps[i - 1] + dice.between(0.2, 0.7) : 0;
      eaves[i] = form == Form.UNEVEN_EAVES ? dice.between(0.03, 0.9) : 0;
    }
  }

  private double rise(int level) {
    return form == Form.SPLIT_LEVEL && level > 1 ? dice.between(1.5, 1.9) : dice.between(3, 4);
  }

  /** Returns whether the bay from line i to the next has a floor at a level. */
  boolean hasFloor(int bay, int level) {
    return bay >= 0
        && bay < bays
        && switch (form) {
          case SPLIT_LEVEL -> bay != level % 2;
          case MEZZANINE -> bay == 0 || level > 1;
          case SETBACK -> bay == 0 || level < floors;
          default -> true;
        };
  }

  private boolean joins(int i, int level) {
    return level == 0 || hasFloor(i - 1, level) || hasFloor(i, level);
  }

  /** Returns whether all nodes of a floor are at one height. */
  boolean isLevel(int level) {
    return level == 0
        ? form != Form.STEPPED_BASE
        : level < floors || form != Form.UNEVEN_EAVES && form != Form.GABLE;
  }

  static String node(int i, int j, int level) {
    return "N" + i + j + level;
  }

  /** Returns the nodes at which columns meet a level. */
  List<String> nodesAt(int level) {
    return IntStream.rangeClosed(0, bays)
        .filter(i -> joins(i, level))
        .boxed()
        .flatMap(i -> IntStream.rangeClosed(0, rows).mapToObj(j -> node(i, j, level)))
        .toList();
  }

  void build(Frame frame, Beams beams) {
    for (int level = 0; level <= floors; level++) {
      List<Frame.Column> columns = new ArrayList<>();
      for (int i = 0; i <= bays; i++) {
        for (int j = 0; j <= rows && joins(i, level); j++) {
          double z = levels[level] + (level == 0 ? steps[i] : level == floors ? eaves[i] : 0);
          frame.addNode(node(i, j, level), new Vector3(xs[i], j * width, z));
          if (level > 0) {
            columns.add(addColumn(frame, beams, i, j, level));
            addGirders(frame, beams, i, j, level);
          }
        }
      }
      if (level > 0) {
        frame.storeys.add(new Frame.Storey(levels[level - 1], levels[level], columns));
      }
    }
  }

  private Frame.Column addColumn(Frame frame, Beams beams, int i, int j, int level) {
    int below = level - 1;
    while (!joins(i, below)) {
      below--;
    }
    String top = node(i, j, level);
    String foot = node(i, j, below);
    String from = foot;
    if (form == Form.SILLS && dice.chance(0.6)) {
      from = frame.addNode("Sill" + top, above(frame, foot, dice.between(0.7, 1.1)));
      beams.addPost("L" + top, foot, from);
    }
    beams.addColumn("C" + top, from, top);
    if (form == Form.PARAPET && level == floors) {
      String tip = frame.addNode("Tip" + top, above(frame, top, dice.between(0.6, 1.3)));
      beams.addPost("P" + top, top, tip);
    }
    return new Frame.Column(foot, top);
  }

  private static Vector3 above(Frame frame, String node, double height) {
    return frame.nodes.get(node).plus(Vector3.Z.times(height));
  }

  private void addGirders(Frame frame, Beams beams, int i, int j, int level) {
    String here = node(i, j, level);
    String before = node(i - 1, j, level);
    if (form == Form.GABLE && level == floors && i > 0) {
      Vector3 middle = frame.nodes.get(before).plus(above(frame, here, dice.between(1, 3)));
      String ridge = frame.addNode("Ridge" + here, middle.times(0.5));
      beams.addGirder("R" + here, before, ridge, false);
      beams.addGirder("G" + here, ridge, here, false);
    } else if (hasFloor(i - 1, level)) {
      beams.addGirder("G" + here, before, here, true);
    }
    if (j > 0) {
      beams.addGirder("Y" + here, node(i, 0, level), here, true);
    }
  }
}
