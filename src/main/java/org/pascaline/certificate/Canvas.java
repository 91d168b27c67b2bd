package org.pascaline.certificate;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Vector drawing on top of a finished page, in points, with y upwards. */
final class Canvas implements AutoCloseable {
  record Point(double x, double y) {}

  private final PDPageContentStream stream;
  private final Typefaces faces;

  Canvas(PDDocument document, PDPage page, Typefaces faces) throws IOException {
    this.stream =
        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true);
    this.faces = faces;
    stream.setLineJoinStyle(1);
  }

  void moveOrigin(double x, double y) throws IOException {
    stream.transform(Matrix.getTranslateInstance((float) x, (float) y));
  }

  void rotate(double angle) throws IOException {
    stream.transform(Matrix.getRotateInstance(angle, 0, 0));
  }

  /** Sets the colour of lines, areas and text; only the last two can be translucent. */
  void colour(int rgb, double opacity) throws IOException {
    float red = (rgb >> 16) / 255f;
    float green = ((rgb >> 8) & 0xff) / 255f;
    float blue = (rgb & 0xff) / 255f;
    stream.setStrokingColor(red, green, blue);
    stream.setNonStrokingColor(red, green, blue);
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    stream.setGraphicsStateParameters(state);
  }

  void pen(double width, float... dashes) throws IOException {
    stream.setLineWidth((float) width);
    stream.setLineDashPattern(dashes, 0);
    stream.setLineCapStyle(0);
  }

  void line(double x1, double y1, double x2, double y2) throws IOException {
    line(List.of(new Point(x1, y1), new Point(x2, y2)));
  }

  void line(List<Point> points) throws IOException {
    trace(points);
    stream.stroke();
  }

  void area(List<Point> outline) throws IOException {
    trace(outline);
    stream.fill();
  }

  void frame(double x, double y, double width, double height) throws IOException {
    stream.addRect((float) x, (float) y, (float) width, (float) height);
    stream.stroke();
  }

  /** Adds to what {@link #fill} paints in one piece, which leaves no seams. */
  void square(double x, double y, double side) throws IOException {
    stream.addRect((float) x, (float) y, (float) side, (float) side);
  }

  void fill() throws IOException {
    stream.fill();
  }

  void picture(PDImageXObject image, double width, double height) throws IOException {
    stream.drawImage(image, 0, 0, (float) width, (float) height);
  }

  /** A dot is a line of no length with round ends. */
  void dot(Point centre, double diameter) throws IOException {
    pen(diameter);
    stream.setLineCapStyle(1);
    line(List.of(centre, centre));
  }

  double width(String text, double size) {
    return faces.width(text) * size;
  }

  /** Writes on a baseline, with that fraction of the text's length before the point. */
  void text(String text, double size, double x, double y, double anchor) throws IOException {
    write(
        text,
        size,
        Matrix.getTranslateInstance((float) (x - anchor * width(text, size)), (float) y));
  }

  /** As {@link #text}, but to be read upwards. */
  void upwardText(String text, double size, double x, double y, double anchor) throws IOException {
    write(
        text,
        size,
        Matrix.getRotateInstance(Math.PI / 2, (float) x, (float) (y - anchor * width(text, size))));
  }

  private void write(String text, double size, Matrix place) throws IOException {
    stream.beginText();
    stream.setFont(faces.regular(), (float) size);
    stream.setTextMatrix(place);
    stream.showText(faces.printable(text));
    stream.endText();
  }

  private void trace(List<Point> points) throws IOException {
    stream.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (Point point : points.subList(1, points.size())) {
      stream.lineTo((float) point.x(), (float) point.y());
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
