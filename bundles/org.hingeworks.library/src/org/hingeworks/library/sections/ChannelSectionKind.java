package org.hingeworks.library.sections;

/** The channel. */
public final class ChannelSectionKind extends OpenSectionKind {
  @Override
  public String name() {
    return "channel";
  }

  @Override
  public String help() {
    return "A channel whose flanges point along +y";
  }

  @Override
  OpenShape.Flange flange(boolean atTop, double outstand) {
    return new OpenShape.Flange(0, outstand);
  }
}
