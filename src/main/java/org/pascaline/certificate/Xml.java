package org.pascaline.certificate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.pascaline.metrology.Refusal;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a Digital Calibration Certificate. A name is in D-SI if it starts with "si:". */
record Xml(Element element) {
  private static final String DCC = "https://ptb.de/dcc";
  private static final String SI = "https://ptb.de/si";
  private static final String ROOT = "digitalCalibrationCertificate";

  /** The namespace of this program's refTypes. */
  private static final String OWN = "pascaline_";

  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

  static Xml root() {
    Document document = parser().newDocument();
    document.setXmlStandalone(true);
    Element root = document.createElementNS(DCC, "dcc:" + ROOT);
    root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:si", SI);
    document.appendChild(root);
    return new Xml(root);
  }

  /** Refuses a DTD, and with it every entity. */
  static Xml parse(byte[] xml) {
    try {
      Xml root = new Xml(parser().parse(new ByteArrayInputStream(xml)).getDocumentElement());
      if (!root.is(ROOT)) {
        throw new Refusal("Its XML is no Digital Calibration Certificate.");
      }
      return root;
    } catch (IOException | SAXException e) {
      throw new Refusal("Its XML cannot be read: " + e.getMessage(), e);
    }
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The usual handler prints on the console.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Every Java runtime has this parser", e);
    }
  }

  /** Adds a child, and returns it. */
  Xml add(String name) {
    boolean si = name.startsWith("si:");
    Element child =
        element.getOwnerDocument().createElementNS(si ? SI : DCC, si ? name : "dcc:" + name);
    element.appendChild(child);
    return new Xml(child);
  }

  /** Adds a child with text, and returns this. What XML forbids is given by its number. */
  Xml put(String name, String text) {
    add(name)
        .element
        .setTextContent(
            FORBIDDEN
                .matcher(text)
                .replaceAll(c -> String.format(Locale.ROOT, "[U+%04X]", c.group().codePointAt(0))));
    return this;
  }

  /** Adds a child that holds words, and returns this. */
  Xml words(String name, String text) {
    add(name).put("content", text);
    return this;
  }

  Xml with(String attribute, String value) {
    element.setAttribute(attribute, value);
    return this;
  }

  /** Marks it with the name under which a verifier finds it. */
  Xml tagged(String name) {
    return with("refType", OWN + name);
  }

  String tag() {
    return element.getAttribute("refType").replaceFirst("^" + OWN, "");
  }

  /** The elements at the end of a path of names. */
  List<Xml> all(String... path) {
    List<Xml> level = List.of(this);
    for (String name : path) {
      level = level.stream().flatMap(x -> x.children().stream()).filter(x -> x.is(name)).toList();
    }
    return level;
  }

  List<Xml> children() {
    List<Xml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new Xml(child));
      }
    }
    return children;
  }

  boolean is(String name) {
    boolean si = name.startsWith("si:");
    return (si ? SI : DCC).equals(element.getNamespaceURI())
        && name.substring(si ? 3 : 0).equals(element.getLocalName());
  }

  /** Of the first element on that path; empty if there is none. */
  String text(String... path) {
    return all(path).stream().findFirst().map(x -> x.element.getTextContent()).orElse("");
  }

  byte[] bytes() {
    try {
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      writer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
      writer.setOutputProperty("http://www.oracle.com/xml/is-standalone", "yes");
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      writer.transform(new DOMSource(element.getOwnerDocument()), new StreamResult(out));
      return out.toByteArray();
    } catch (TransformerException e) {
      throw new IllegalStateException("Cannot write the certificate's XML", e);
    }
  }
}
