package org.hingeworks.library.sections;

/** The tee. */
public final class TeeSectionKind extends OpenSectionKind {
  @Override
  public String name() {
    return "tee";
  }

  @Override
  public String help() {
    return "A tee with its flange at the top";
  }

  @Override
  OpenShape.Flange flange(boolean atTop, double outstand) {
    return atTop ? new OpenShape.Flange(outstand / 2, outstand / 2) : OpenShape.Flange.NONE;
  }
}
