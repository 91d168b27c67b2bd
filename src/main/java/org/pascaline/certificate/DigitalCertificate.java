package org.pascaline.certificate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.pascaline.method.Result;
import org.pascaline.metrology.Refusal;

/** A PTB Digital Calibration Certificate, as a verifier reads it. */
public final class DigitalCertificate {
  static final String FILE_NAME = "dcc.xml";

  private static final int MAX_BYTES = 32 << 20;
  private static final String ADMINISTRATION = "administrativeData";
  private static final String CORE = "coreData";

  private final byte[] xml;
  private final Xml root;

  DigitalCertificate(byte[] xml) {
    this.xml = xml;
    this.root = Xml.parse(xml);
  }

  /** The one that a PDF carries; empty if it has none. Refuses a damaged PDF. */
  public static Optional<DigitalCertificate> embeddedIn(byte[] pdf) {
    byte[] xml;
    try (PDDocument document = Loader.loadPDF(pdf)) {
      Optional<PDEmbeddedFile> file = attachment(document);
      if (file.isEmpty()) {
        return Optional.empty();
      }
      try (InputStream in = file.get().createInputStream()) {
        xml = in.readNBytes(MAX_BYTES + 1);
      }
    } catch (IOException | RuntimeException e) {
      // The parser throws many kinds of unchecked exception at a damaged file.
      throw new Refusal("It is no readable PDF.", e);
    }
    if (xml.length > MAX_BYTES) {
      throw new Refusal("Its XML is larger than 32 MiB.");
    }
    return Optional.of(new DigitalCertificate(xml));
  }

  private static Optional<PDEmbeddedFile> attachment(PDDocument document) throws IOException {
    PDDocumentNameDictionary names = document.getDocumentCatalog().getNames();
    if (names == null || names.getEmbeddedFiles() == null) {
      return Optional.empty();
    }
    return Optional.ofNullable(names.getEmbeddedFiles().getNames())
        .map(files -> files.get(FILE_NAME))
        .map(PDComplexFileSpecification::getEmbeddedFile);
  }

  /** As an associated file of PDF/A-3. */
  static void embed(byte[] xml, PDDocument document) throws IOException {
    PDEmbeddedFile file =
        new PDEmbeddedFile(document, new ByteArrayInputStream(xml), COSName.FLATE_DECODE);
    file.setSubtype("text/xml");
    file.setSize(xml.length);
    file.setModDate(new GregorianCalendar());
    PDComplexFileSpecification specification = new PDComplexFileSpecification();
    specification.setFile(FILE_NAME);
    specification.setFileUnicode(FILE_NAME);
    specification.setFileDescription("Digital Calibration Certificate");
    specification.setEmbeddedFile(file);
    specification.setEmbeddedFileUnicode(file);
    specification.getCOSObject().setName("AFRelationship", "Alternative");
    PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
    files.setNames(Map.of(FILE_NAME, specification));
    PDDocumentCatalog catalog = document.getDocumentCatalog();
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(catalog);
    names.setEmbeddedFiles(files);
    catalog.setNames(names);
    catalog.getCOSObject().setItem("AF", new COSArray(List.of(specification)));
  }

  public byte[] xml() {
    return xml.clone();
  }

  public String number() {
    return root.text(ADMINISTRATION, CORE, "uniqueIdentifier");
  }

  public Issuance issuance() {
    return new Issuance(
        identification("contentSha256"),
        identification("resultSha256"),
        identification("statusLink"),
        identification("auditHead"),
        root.text(ADMINISTRATION, CORE, "previousReport", "referralID"),
        tagged(
            root.all(ADMINISTRATION, "statements", "statement"),
            "amendment",
            "declaration",
            "content"));
  }

  private String identification(String tag) {
    return tagged(
        root.all(ADMINISTRATION, CORE, "identifications", "identification"), tag, "value");
  }

  private static String tagged(List<Xml> elements, String tag, String... path) {
    return elements.stream()
        .filter(element -> element.tag().equals(tag))
        .map(element -> element.text(path))
        .findFirst()
        .orElse("");
  }

  /** Each number that is not that of the result, rounded as printed; empty if all agree. */
  public List<String> disagreements(Result result) {
    return DccComparison.between(root, result);
  }
}
