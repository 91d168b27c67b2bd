package org.pascaline.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.pascaline.metrology.Refusal;

class LogoTest {
  @Test
  void whatIsTransparentBecomesPaper() {
    BufferedImage image = Logo.stored(Logo.read(Specimen.ring()).png()).image();
    assertThat(image.getColorModel().hasAlpha()).isFalse();
    assertThat(image.getRGB(100, 100)).isEqualTo(0xffffffff);
    assertThat(image.getRGB(20, 100)).isEqualTo(0xff17365d);
  }

  @Test
  void greyKeepsItsShadeAndALargePictureItsShape() {
    BufferedImage grey = new BufferedImage(3000, 3, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSamples(0, 0, 3, 3, 0, IntStream.generate(() -> 0x40).limit(9).toArray());
    BufferedImage image = Logo.read(Specimen.file(grey, "png")).image();
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1000, 1);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xff404040);
  }

  @Test
  void cmykBecomesRgb() throws IOException {
    WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
    for (int i = 0; i < 64; i++) {
      // Magenta and yellow, inverted as Adobe's files have them.
      inks.setPixel(i % 8, i / 8, new int[] {255, 0, 0, 255});
    }
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(jpeg)) {
      ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
      writer.setOutput(out);
      writer.write(new IIOImage(inks, null, null));
    }
    Color red = new Color(Logo.read(jpeg.toByteArray()).image().getRGB(4, 4));
    assertThat(red.getRed()).isGreaterThan(200);
    assertThat(Math.max(red.getGreen(), red.getBlue())).isLessThan(70);
  }

  @Test
  void otherFilesAreRefused() {
    BufferedImage wide = new BufferedImage(4001, 1, BufferedImage.TYPE_INT_RGB);
    Map.of(
            "4000 pixels", Specimen.file(wide, "jpeg"),
            "PNG or JPEG", Specimen.file(wide, "gif"),
            "damaged", Arrays.copyOf(Specimen.ring(), 100),
            "2 MiB", new byte[Logo.MAX_BYTES + 1])
        .forEach(
            (cause, file) ->
                assertThatThrownBy(() -> Logo.read(file))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(cause));
  }
}
