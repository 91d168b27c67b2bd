package org.pascaline.certificate;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.io.IOException;
import org.pascaline.metrology.Refusal;

/** Draws a link as a QR code. The layout keeps the margin around it clear. */
final class QrCode {
  private QrCode() {}

  static void draw(String link, Canvas canvas, double side) throws IOException {
    ByteMatrix modules;
    try {
      modules = Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new Refusal("The link to the certificate's status is too long for a QR code.", e);
    }
    int count = modules.getWidth();
    double module = side / count;
    canvas.colour(0, 1);
    for (int y = 0; y < count; y++) {
      for (int x = 0; x < count; x++) {
        if (modules.get(x, y) == 1) {
          canvas.square(x * module, side - (y + 1) * module, module);
        }
      }
    }
    canvas.fill();
  }
}
