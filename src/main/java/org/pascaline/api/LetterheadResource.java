package org.pascaline.api;

import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Base64;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.Missing;
import org.pascaline.lab.settings.Letterhead;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.settings.Settings;
import org.pascaline.metrology.Refusal;

/** What certificates say of the laboratory, its logo and its seal. */
@Path("")
@Tag(name = "Administration")
public class LetterheadResource {
  @Inject Caller caller;
  @Inject Settings settings;
  @Inject Seals seals;

  /** The file is in Base64. */
  record OwnSeal(String pkcs12, String password) {}

  record SealBody(
      String subject, String issuer, String fingerprint, boolean selfSigned, Instant validUntil) {
    static SealBody of(Signer signer) {
      return new SealBody(
          signer.subject(),
          signer.issuer(),
          signer.fingerprint(),
          signer.isSelfSigned(),
          signer.validUntil());
    }
  }

  @GET
  @Path("laboratory/letterhead")
  @Operation(summary = "Gives what certificates say of the laboratory")
  public Letterhead getLetterhead() {
    return settings.letterhead();
  }

  @PUT
  @Path("laboratory/letterhead")
  @Operation(summary = "Changes what certificates say of the laboratory (administrator)")
  public Letterhead changeLetterhead(Letterhead letterhead) {
    return settings.changeLetterhead(caller.actor(), Bodies.required(letterhead));
  }

  @GET
  @Path("laboratory/logo")
  @Operation(summary = "Gives the logo as it is printed, in PNG")
  public Response getLogo() {
    byte[] png = settings.logo().orElseThrow(() -> new Missing("The laboratory has no logo."));
    return Bodies.download(png, "image/png", "logo.png");
  }

  @PUT
  @Path("laboratory/logo")
  @Consumes(MediaType.WILDCARD)
  @Operation(summary = "Takes a PNG or JPEG file as the logo (administrator)")
  public void changeLogo(byte[] file) {
    settings.changeLogo(caller.actor(), Bodies.required(file));
  }

  @DELETE
  @Path("laboratory/logo")
  @Operation(summary = "Removes the logo (administrator)")
  public void removeLogo() {
    settings.removeLogo(caller.actor());
  }

  @GET
  @Path("laboratory/seal")
  @Operation(summary = "Describes the seal of new certificates")
  public SealBody getSeal() {
    return SealBody.of(seals.current().signer());
  }

  @GET
  @Path("laboratory/seal.pem")
  @Operation(summary = "Gives the seal's public certificate")
  public Response getSealCertificate() {
    return Bodies.download(
        seals.current().signer().pem().getBytes(US_ASCII), "application/x-pem-file", "seal.pem");
  }

  @PUT
  @Path("laboratory/seal")
  @Operation(summary = "Installs a PKCS#12 file, given in Base64, as the seal (administrator)")
  public SealBody installSeal(OwnSeal own) {
    byte[] file;
    try {
      file = Base64.getMimeDecoder().decode(Bodies.required(own).pkcs12());
    } catch (IllegalArgumentException e) {
      throw new Refusal("pkcs12 must be the key file in Base64.", e);
    }
    return SealBody.of(seals.install(caller.actor(), file, own.password()));
  }

  @POST
  @Path("laboratory/seal/self-signed")
  @Operation(summary = "Replaces the seal by a new self-signed one (administrator)")
  public SealBody renewSeal() {
    return SealBody.of(seals.renew(caller.actor()));
  }
}
