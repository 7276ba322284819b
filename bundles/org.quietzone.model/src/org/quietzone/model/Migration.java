package org.quietzone.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Rewrites the XML of one format as that of the next. */
interface Migration {
  /**
   * The step from format 1 to 2 comes first. Adding a step raises {@link StudyFile#FORMAT_VERSION}.
   */
  List<Migration> STEPS = List.of();

  void upgrade(org.w3c.dom.Element study);

  /** The XML of some format, after all the steps that follow that format. */
  static byte[] upgraded(byte[] xml, int version, List<Migration> steps) throws IOException {
    if (version > steps.size()) {
      return xml;
    }
    try {
      javax.xml.parsers.DocumentBuilderFactory factory =
          javax.xml.parsers.DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      org.w3c.dom.Document document =
          factory.newDocumentBuilder().parse(new ByteArrayInputStream(xml));
      steps
          .subList(version - 1, steps.size())
          .forEach(step -> step.upgrade(document.getDocumentElement()));
      document
          .getDocumentElement()
          .setAttribute("formatVersion", Integer.toString(steps.size() + 1));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      javax.xml.transform.TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(
              new javax.xml.transform.dom.DOMSource(document),
              new javax.xml.transform.stream.StreamResult(out));
      return out.toByteArray();
    } catch (javax.xml.parsers.ParserConfigurationException
        | org.xml.sax.SAXException
        | javax.xml.transform.TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
