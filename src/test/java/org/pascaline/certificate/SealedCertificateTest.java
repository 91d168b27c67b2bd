package org.pascaline.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pascaline.Pdf;
import org.pascaline.Shared;
import org.pascaline.Tool;
import org.pascaline.certificate.seal.Pades;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.formats.Json;
import org.pascaline.method.Method;
import org.pascaline.method.Result;
import org.pascaline.method.ResultJson;
import org.pascaline.method.ResultReader;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.methods.Methods;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** Whole certificates, judged by veraPDF, Poppler, ZXing's reader and PTB's schema. */
class SealedCertificateTest {
  private static final Seal SEAL = Seal.selfSigned("Pressure laboratory", Specimen.NOW);
  private static final Result NOTHING =
      new Result("any", 1, List.of(), List.of(), List.of(), List.of());
  private static final Path FOLDER = Path.of("target", "screenshots");

  static Stream<String> methods() {
    return Methods.all().stream().map(Method::name);
  }

  private static byte[] accepted(String name, CertificateContent content) throws Exception {
    byte[] pdf = CertificatePdf.sealed(content, SEAL, Specimen.NOW);
    Files.write(Files.createDirectories(FOLDER).resolve("sealed-" + name + ".pdf"), pdf);
    assertThat(Tool.output(FOLDER, "pdfsig -nocert sealed-" + name + ".pdf"))
        .contains("ETSI.CAdES.detached", "Total document signed", "Signature is Valid");
    assertThat(Pades.verify(pdf)).contains(SEAL.signer());
    VeraGreenfieldFoundryProvider.initialise();
    try (var parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf));
        var validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_3_U, false)) {
      ValidationResult verdict = validator.validate(parser);
      assertThat(verdict.getTestAssertions()).isEmpty();
      assertThat(verdict.isCompliant()).isTrue();
    }
    return pdf;
  }

  /** Call it last: without the schema, the rest of a test is skipped. */
  static void validate(byte[] xml) throws Exception {
    SchemaFactory schemas = SchemaFactory.newDefaultInstance();
    schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
    schemas
        .newSchema(Shared.path("public/dcc/schema/v3.3.0/dcc.xsd").toFile())
        .newValidator()
        .validate(new StreamSource(new ByteArrayInputStream(xml)));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachMethodsCertificateIsAcceptedAndItsXmlSaysWhatItPrints(String method) throws Exception {
    Result result =
        new RunFile(Json.parse(Samples.read(method + "/run.json")))
            .evaluate(Methods.named(method), name -> Samples.read(method + "/" + name));
    byte[] pdf =
        accepted(method, Specimen.content(result, false, Specimen.issuance(""), text -> text));
    DigitalCertificate dcc = DigitalCertificate.embeddedIn(pdf).orElseThrow();
    assertThat(dcc.disagreements(ResultReader.read(ResultJson.bytes(result, false)))).isEmpty();

    String printed = numbersIn(Pdf.text(pdf));
    List<String> rows = rows(Xml.parse(dcc.xml()));
    assertThat(rows).isNotEmpty().allSatisfy(row -> assertThat(printed).contains(row));
    assertThat(new String(dcc.xml(), UTF_8)).doesNotContain("SIMULATED", "previousReport");
    assertThat(Pdf.pages(pdf))
        .noneMatch(
            page ->
                page.matches(
                    ".* (Uncertainty budgets|Results in detail|Statements|Authenticity) ?"));
    validate(dcc.xml());
  }

  /** Each quantity with its uncertainty, and each row of a table. */
  private static List<String> rows(Xml root) {
    List<String> rows = new ArrayList<>();
    for (Xml data :
        root.all("measurementResults", "measurementResult", "results", "result", "data")) {
      boolean table = data.all("quantity").isEmpty();
      String ending = table ? "XMLList" : "";
      List<String[]> columns = new ArrayList<>();
      for (Xml quantity : table ? data.all("list", "quantity") : data.all("quantity")) {
        Xml real = quantity.children().get(1);
        Xml shown = real.is("si:hybrid") ? real.children().get(1) : real;
        Stream.of(
                shown.text("si:value" + ending),
                shown.text(
                    "si:measurementUncertaintyUnivariate" + ending,
                    "si:expandedMU" + ending,
                    "si:valueExpandedMU" + ending))
            .filter(numbers -> !numbers.isEmpty())
            .forEach(numbers -> columns.add(numbers.split(" ", -1)));
      }
      IntStream.range(0, columns.get(0).length)
          .mapToObj(
              row -> columns.stream().map(column -> column[row]).collect(Collectors.joining(" ")))
          .forEach(row -> rows.add(numbersIn(row)));
    }
    return rows;
  }

  /** The numbers of a text in plain digits, with their trailing zeros. */
  private static String numbersIn(String text) {
    String plain =
        Normalizer.normalize(text.replace("·10", "E"), Normalizer.Form.NFKC).replace('−', '-');
    return Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]?\\d{1,2})?")
        .matcher(plain)
        .results()
        .map(number -> new BigDecimal(number.group()).toPlainString())
        .collect(Collectors.joining(" ", " ", " "));
  }

  @Test
  void anAmendmentNamesItsRecordsAndItsCodeLeadsToItsStatus() throws Exception {
    Issuance issuance =
        Specimen.issuance("The serial number was mistyped.\nNo result has changed.");
    byte[] pdf = accepted("amendment", Specimen.content(NOTHING, true, issuance, text -> text));
    assertThat(Pdf.pages(pdf).get(0))
        .contains(
            "Amendment: supersedes certificate 2026-00007",
            "was mistyped. No result has changed.",
            Specimen.LINK,
            "orders@customer.example",
            "Hall 2",
            "Accredited under");
    assertThat(Pdf.text(pdf))
        .contains(
            issuance.auditHead(),
            issuance.contentSha256(),
            issuance.resultSha256(),
            "pascaline verify evidence.zip",
            "The seal is self-signed",
            SEAL.signer().subject(),
            "no metrological traceability",
            "End of certificate")
        .doesNotContain("are traceable");
    assertThat(Pdf.text(pdf).replace(" ", "")).contains(SEAL.signer().fingerprint());

    Tool.run(FOLDER, "pdftoppm -r 120 -png -singlefile sealed-amendment.pdf sealed-amendment");
    BufferedImage page = ImageIO.read(FOLDER.resolve("sealed-amendment.png").toFile());
    int width = page.getWidth();
    var light =
        new RGBLuminanceSource(
            width, page.getHeight(), page.getRGB(0, 0, width, page.getHeight(), null, 0, width));
    assertThat(new QRCodeReader().decode(new BinaryBitmap(new HybridBinarizer(light))).getText())
        .isEqualTo(Specimen.LINK);

    DigitalCertificate dcc = DigitalCertificate.embeddedIn(pdf).orElseThrow();
    assertThat(dcc.number()).isEqualTo("2026-00042");
    assertThat(dcc.issuance()).isEqualTo(issuance);
    assertThat(new String(dcc.xml(), UTF_8)).contains("SIMULATED");
    validate(dcc.xml());
  }

  @Test
  void whatPeopleTypeStaysTextInBothForms() throws Exception {
    String markup = "<b>&amp;]]><!--Μέτρο'Давление\"Łódź";
    List<String> typed = new ArrayList<>();
    UnaryOperator<String> typing =
        unused -> {
          typed.add(markup + (char) ('a' + typed.size()));
          return typed.get(typed.size() - 1);
        };
    byte[] pdf =
        accepted(
            "markup",
            Specimen.content(NOTHING, false, Specimen.issuance(typing.apply("")), typing));
    byte[] xml = DigitalCertificate.embeddedIn(pdf).orElseThrow().xml();
    assertThat(Pdf.text(pdf).replace(" ", "")).contains(typed);
    assertThat(Xml.parse(xml).element().getTextContent()).contains(typed);
    validate(xml);
  }

  @Test
  void blankFieldsAndForbiddenCharactersLeaveTheXmlValid() throws Exception {
    for (String text : List.of("", " a\0\ud800 ")) {
      byte[] xml =
          new DccWriter(
                  Specimen.content(NOTHING, false, Issuance.NONE, any -> text), Optional.empty())
              .write();
      assertThat(new DigitalCertificate(xml).issuance()).isEqualTo(Issuance.NONE);
      validate(xml);
    }
  }
}
