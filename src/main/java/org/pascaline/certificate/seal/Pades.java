package org.pascaline.certificate.seal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.pascaline.metrology.Refusal;

/** Seals a PDF with a PAdES baseline signature (B-B, ETSI EN 319 142-1), and checks such a seal. */
public final class Pades {
  /** In bytes. An ECDSA signature is not always of one length. */
  private static final int SPARE = 256;

  private Pades() {}

  public static byte[] sign(byte[] pdf, Seal seal, String reason, Instant at) {
    seal.requireValidAt(at);
    try (PDDocument document = Loader.loadPDF(pdf);
        SignatureOptions options = new SignatureOptions()) {
      PDSignature signature = new PDSignature();
      signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
      signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
      signature.setReason(reason);
      signature.setSignDate(GregorianCalendar.from(at.atZone(ZoneOffset.UTC)));
      options.setPreferredSignatureSize(Cms.sign(new byte[0], seal).length + SPARE);
      document.addSignature(signature, content -> Cms.sign(content.readAllBytes(), seal), options);
      ByteArrayOutputStream sealed = new ByteArrayOutputStream();
      document.saveIncremental(sealed);
      return sealed.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot seal the certificate", e);
    }
  }

  /** Says who sealed the whole file; empty if it has no seal. Refuses a broken one. */
  public static Optional<Signer> verify(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDSignature signature = document.getLastSignatureDictionary();
      if (signature == null) {
        return Optional.empty();
      }
      int[] range = signature.getByteRange();
      if (range.length != 4 || range[0] != 0 || (long) range[2] + range[3] != pdf.length) {
        throw new Refusal("Its seal does not cover the whole file.");
      }
      return Optional.of(Cms.verify(signature.getSignedContent(pdf), signature.getContents(pdf)));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // The parser throws many kinds of unchecked exception at a damaged file.
      throw new Refusal("It is no readable PDF.", e);
    }
  }
}
