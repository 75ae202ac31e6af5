package org.hingeworks.formats.fphm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.RunReader;

/** Writes d6.txt: a dynamic deck as it was understood. */
record DynamicEcho(OutputListing out, DynamicDeck deck) {
  void write(RunReader run) {
    out.line("Hingeworks, reading a deck of FPHM-D v5.10");
    out.title("*** DATA-INPUT FOR DYNAMIC ANALYSIS STARTED ***");
    out.line("NUMBER OF MASSES= " + deck.masses.size());
    out.headings(
        "MASS-NO. NODE-NO. MAGNITUDE DISP-X DISP-Y DISP-Z VEL-X VEL-Y VEL-Z ACC-X ACC-Y ACC-Z");
    IntStream.range(0, deck.masses.size())
        .forEach(
            i ->
                out.row(
                    i + 1,
                    deck.massNodes.get(i),
                    deck.masses.get(i),
                    deck.initialMotion.stream().map(values -> values.get(i)).toList()));
    out.title("DIRECTIONS OF MOTION");
    out.line(
        List.of("UNI", "BI", "TRI").get(deck.axes.size() - 1)
            + "-AXIAL ("
            + String.join(", ", deck.axes).toUpperCase(Locale.ROOT)
            + ")");
    double second = deck.damping.get(3).number();
    out.title(
        (second > 0
                ? "RAYLEIGH"
                : second == 0 ? "MASS PROPORTIONAL" : "INITIAL STIFFNESS PROPORTIONAL")
            + " DAMPING ASSUMED");
    out.named("F1 F2 H1 H2", deck.damping.toArray());
    out.headings("MAX-ACC-X MAX-ACC-Y MAX-ACC-Z DELTT TEND");
    out.row(deck.motion);
    out.title("NUMBER OF STORIES= " + deck.storeys.size());
    out.headings("STORY MASS-NO. MASS-NO. MASS-NO. MASS-NO. HEIGHT MASS");
    for (int s = 0; s < deck.storeys.size(); s++) {
      DynamicDeck.Storey storey = deck.storeys.get(s);
      out.row(s + 1, storey.masses(), storey.height(), storey.mass());
    }
    out.line("FIVE STORY NUMBERS FOR OUTPUT OF THE RESULTS");
    out.row(deck.printed);
    out.line("*** DATA-INPUT FOR DYNAMIC ANALYSIS COMPLETED ***");
    out.title("*** ESTIMATION OF C-MATRIX USING ONE ELEMENT MODEL FRAME STARTED ***");
    new FrameEcho(out, deck.dampingFrame).write(Map.of());
    out.title("DAMPING MATRIX (DIAGONAL COMPONENTS)");
    out.headings("MASS-NO. X Y Z");
    Map<String, PreparedModel.Member> members = deck.builder.expand();
    double[][] diagonal = DampingDiagonal.of(deck, members.values());
    for (int i = 0; i < diagonal.length; i++) {
      out.row(i + 1, diagonal[i]);
    }
    out.title("*** ESTIMATION OF C-MATRIX COMPLETED ***");
    out.title("*** INITIALIZATION OF THE FRAME FOR RESTORING FORCE ANALYSIS ***");
    new FrameEcho(out, deck.builder.frame).write(members);
    FrameStates.writeInitial(out, run, deck.builder.frame);
    out.title(FrameStates.ending(run));
  }
}
