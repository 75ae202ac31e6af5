package org.hingeworks.scenes.draw;

/** A rectangle of a surface. */
public record Box(double left, double top, double right, double bottom) {
  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double middleX() {
    return (left + right) / 2;
  }

  public double middleY() {
    return (top + bottom) / 2;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  public Box inset(double fromLeft, double fromTop, double fromRight, double fromBottom) {
    return new Box(left + fromLeft, top + fromTop, right - fromRight, bottom - fromBottom);
  }

  /** Returns the closed line round it. */
  public double[] border() {
    return new double[] {left, top, right, top, right, bottom, left, bottom, left, top};
  }
}
