package org.pascaline.lab.evidence;

/** The names within an evidence ZIP. Every later release reads them. */
final class Layout {
  static final int FORMAT = 1;

  static final String MANIFEST = "manifest.json";
  static final String SIGNATURE = "manifest.sig";
  static final String SIGNER = "signer.pem";
  static final String PDF = "certificate.pdf";
  static final String XML = "certificate.xml";
  static final String SIGNED_CONTENT = "signed-content.txt";
  static final String SIGNATURES = "signatures.json";
  static final String STANDARDS = "standards.json";
  static final String TRAIL = "audit-trail.json";
  static final String RESULT = "result.json";

  /** Raw files may have any name, so they have a folder of their own. */
  static final String DATA = "run/";

  static final String RUN = DATA + "run.json";

  /** Below it, each folder has a result, and the run behind it. */
  static final String SOURCES = "sources/";

  private Layout() {}
}
