package org.pascaline.certificate;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.pascaline.certificate.seal.Pades;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.method.Plot;

/** Renders a certificate as PDF/A-3u. It needs no display, no font of the system and no network. */
public final class CertificatePdf {
  static {
    // The renderer would print its progress on the console.
    XRLog.setLoggingEnabled(false);
  }

  private CertificatePdf() {}

  /** Without a seal. Unless it is a draft, it carries its XML. */
  public static byte[] render(CertificateContent content) {
    return render(content, Optional.empty());
  }

  /** With its XML, and sealed at that time. */
  public static byte[] sealed(CertificateContent content, Seal seal, Instant at) {
    return Pades.sign(
        render(content, Optional.of(seal.signer())),
        seal,
        "Certificate of calibration " + content.number(),
        at);
  }

  private static byte[] render(CertificateContent content, Optional<Signer> signer) {
    try (PDDocument document = new PDDocument()) {
      Typefaces faces = new Typefaces(document);
      CertificateHtml html = new CertificateHtml(content, signer, faces);
      PdfRendererBuilder builder =
          new PdfRendererBuilder()
              .usePDDocument(document)
              .usePdfAConformance(PdfRendererBuilder.PdfAConformance.PDFA_3_U)
              .useColorProfile(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData())
              .useUnicodeLineBreaker(new WordBreaker())
              .withProducer(content.software())
              .withHtmlContent(html.write(), null)
              .useExternalResourceAccessControl(
                  (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
      faces.register(builder);
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        renderer.layout();
        renderer.createPDFWithoutClosing();
        draw(content, html.plots(), renderer, faces);
        if (!content.isDraft()) {
          DigitalCertificate.embed(new DccWriter(content, signer).write(), document);
        }
        for (PDPage page : document.getPages()) {
          watermark(html.marks(), document, page, faces);
        }
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        document.save(pdf);
        return pdf.toByteArray();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot render the certificate", e);
    }
  }

  /** Fills the boxes that the layout has left empty. */
  private static void draw(
      CertificateContent content, List<Plot> plots, PdfBoxRenderer renderer, Typefaces faces)
      throws IOException {
    for (int i = 0; i < plots.size(); i++) {
      Plot plot = plots.get(i);
      fill(
          CertificateHtml.plotId(i),
          renderer,
          faces,
          (canvas, width, height) -> new Plotter(plot, canvas, width, height).draw());
    }
    String link = content.issuance().statusLink();
    if (!link.isEmpty()) {
      fill(
          Cover.QR_CODE,
          renderer,
          faces,
          (canvas, side, height) -> QrCode.draw(link, canvas, side));
    }
    if (content.imprint().logo().isPresent()) {
      var image =
          LosslessFactory.createFromImage(
              renderer.getPdfDocument(), content.imprint().logo().get().image());
      fill(
          Cover.LOGO,
          renderer,
          faces,
          (canvas, width, height) -> canvas.picture(image, width, height));
    }
  }

  private interface Drawing {
    void draw(Canvas canvas, float width, float height) throws IOException;
  }

  private static void fill(String id, PdfBoxRenderer renderer, Typefaces faces, Drawing drawing)
      throws IOException {
    PDDocument document = renderer.getPdfDocument();
    var box = renderer.findPagePositionsByID(Pattern.compile(id + "$")).get(0);
    try (Canvas canvas = new Canvas(document, document.getPage(box.getPageNo()), faces)) {
      canvas.moveOrigin(box.getX(), box.getY());
      drawing.draw(canvas, box.getWidth(), box.getHeight());
    }
  }

  private static void watermark(String marks, PDDocument document, PDPage page, Typefaces faces)
      throws IOException {
    if (marks.isEmpty()) {
      return;
    }
    try (Canvas canvas = new Canvas(document, page, faces)) {
      canvas.moveOrigin(page.getMediaBox().getWidth() / 2, page.getMediaBox().getHeight() / 2);
      canvas.rotate(Math.toRadians(55));
      canvas.colour(0xb3261e, 0.08);
      canvas.text(marks, 72, 0, -26, 0.5);
    }
  }
}
