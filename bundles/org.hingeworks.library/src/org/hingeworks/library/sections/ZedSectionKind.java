package org.hingeworks.library.sections;

/** The Z shape. */
public final class ZedSectionKind extends OpenSectionKind {
  @Override
  public String name() {
    return "zed";
  }

  @Override
  public String help() {
    return "A Z whose top flange points along +y; the width is that of one flange";
  }

  @Override
  OpenShape.Flange flange(boolean atTop, double outstand) {
    return atTop ? new OpenShape.Flange(0, outstand) : new OpenShape.Flange(outstand, 0);
  }
}
