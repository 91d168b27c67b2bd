package org.pascaline.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.evidence.Verdict;
import org.pascaline.lab.evidence.Verification;
import org.pascaline.metrology.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = "Checks a certificate's evidence, evaluates it again and compares every number.")
final class Verify implements Callable<Integer> {
  private static final int MAX_CERTIFICATE_BYTES = 1 << 20;

  @Parameters(paramLabel = "evidence.zip", description = "As downloaded from the run's page.")
  Path file;

  @Option(
      names = "--trust",
      paramLabel = "FILE",
      description = "The laboratory's X.509 certificate, or its issuer's. May be repeated.")
  List<Path> trust = new ArrayList<>();

  @Spec CommandSpec command;

  @Override
  public Integer call() {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new Refusal("There is no readable file " + file + ".");
    }
    Verdict verdict =
        Verification.of(file, trust.stream().flatMap(one -> certificatesIn(one).stream()).toList());
    PrintWriter out = command.commandLine().getOut();
    verdict.passed().forEach(line -> out.println("ok    " + line));
    verdict.notes().forEach(line -> out.println("note  " + line));
    verdict.faults().forEach(line -> out.println("FAULT " + line));
    out.println(verdict.isVerified() ? "Verified." : "NOT VERIFIED.");
    return verdict.isVerified() ? 0 : 1;
  }

  private static List<X509Certificate> certificatesIn(Path file) {
    byte[] bytes = LocalFiles.read(file, MAX_CERTIFICATE_BYTES);
    try {
      return Signer.certificatesIn(bytes);
    } catch (Refusal refusal) {
      throw refusal.at(file.toString());
    }
  }
}
