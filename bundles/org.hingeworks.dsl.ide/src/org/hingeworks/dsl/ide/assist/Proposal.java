package org.hingeworks.dsl.ide.assist;

import java.util.Collection;
import java.util.List;

/** Something that may be typed, with a few words beside it and help to show on request. */
public record Proposal(Sort sort, String label, String detail, String help, Snippet insert) {
  /** What is proposed. */
  public enum Sort {
    KEYWORD,
    KIND,
    PARAMETER,
    WORD,
    UNIT,
    NAME,
    FUNCTION,
    FILE,
    TEMPLATE
  }

  static Proposal of(Sort sort, String word, String detail, String help) {
    return new Proposal(sort, word, detail, help, new Snippet(word));
  }

  static List<Proposal> all(Sort sort, Collection<String> words) {
    return words.stream().map(word -> of(sort, word, "", "")).toList();
  }
}
