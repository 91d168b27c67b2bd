package org.pascaline.certificate;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.pascaline.metrology.Refusal;

/** A picture as it looks on white paper, in sRGB: whatever it came from, PDF/A allows that. */
public final class Logo {
  public static final int MAX_BYTES = 2 << 20;
  public static final int MAX_PIXELS = 4000;

  /** Along the longer side; over 500 to the inch at the size that is printed. */
  private static final int KEPT_PIXELS = 1400;

  private final BufferedImage image;

  private Logo(BufferedImage image) {
    this.image = image;
  }

  /** From a PNG or JPEG file. */
  public static Logo read(byte[] file) {
    if (file.length > MAX_BYTES) {
      throw new Refusal("A logo has at most 2 MiB.");
    }
    return stored(file);
  }

  /** From what {@link #png} gave, which may be larger than the file that it was made from. */
  public static Logo stored(byte[] file) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !List.of("png", "jpeg").contains(format(reader))) {
        throw new Refusal("The logo must be a PNG or JPEG file.");
      }
      try {
        reader.setInput(in, true, true);
        if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_PIXELS) {
          throw new Refusal("A logo has at most " + MAX_PIXELS + " pixels along a side.");
        }
        return new Logo(onPaper(format(reader).equals("png") ? reader.read(0) : jpeg(file)));
      } finally {
        reader.dispose();
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new Refusal("The logo's file is damaged.", e);
    }
  }

  private static String format(ImageReader reader) throws IOException {
    return reader.getFormatName().toLowerCase(Locale.ROOT);
  }

  /** Java 17 cannot decode CMYK, and PDFBox can. */
  private static BufferedImage jpeg(byte[] file) throws IOException {
    try (PDDocument scratch = new PDDocument()) {
      return JPEGFactory.createFromByteArray(scratch, file).getImage();
    }
  }

  /** Averages blocks of pixels. Java's own drawing would look for a display. */
  private static BufferedImage onPaper(BufferedImage source) {
    int block = (Math.max(source.getWidth(), source.getHeight()) - 1) / KEPT_PIXELS + 1;
    BufferedImage paper =
        new BufferedImage(
            (source.getWidth() - 1) / block + 1,
            (source.getHeight() - 1) / block + 1,
            BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < paper.getHeight(); y++) {
      for (int x = 0; x < paper.getWidth(); x++) {
        paper.setRGB(x, y, mean(source, x * block, y * block, block));
      }
    }
    return paper;
  }

  private static int mean(BufferedImage source, int left, int top, int block) {
    int[] ink = new int[3];
    int pixels = 0;
    for (int y = top; y < Math.min(top + block, source.getHeight()); y++) {
      for (int x = left; x < Math.min(left + block, source.getWidth()); x++) {
        int argb = argb(source, x, y);
        for (int c = 0; c < ink.length; c++) {
          ink[c] += (argb >>> 24) * (255 - ((argb >> (8 * c)) & 0xff));
        }
        pixels++;
      }
    }
    int rgb = 0;
    for (int c = 0; c < ink.length; c++) {
      rgb |= (255 - ink[c] / (255 * pixels)) << (8 * c);
    }
    return rgb;
  }

  /** Java takes a file's grey for linear, and would lighten it. */
  private static int argb(BufferedImage source, int x, int y) {
    int argb = source.getRGB(x, y);
    if (source.getColorModel() instanceof IndexColorModel
        || source.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
      return argb;
    }
    int grey =
        source.getRaster().getSample(x, y, 0) >> (source.getColorModel().getComponentSize(0) - 8);
    return (argb & 0xff000000) | (grey * 0x010101);
  }

  public byte[] png() {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  BufferedImage image() {
    return image;
  }
}
