package takt.format.workbook;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over the elements of an XML part, which refuses DTDs and so all entities. It goes by
 * local names, in which Strict and Transitional xlsx agree.
 */
final class Xml {
  /** What to do with the cursor at the start of an element. */
  interface Visitor {
    void visit() throws XMLStreamException;
  }

  private static final int MAX_DEPTH = 200;

  private final XMLStreamReader reader;
  private int depth;

  /** Starts at the root element. */
  Xml(InputStream part) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    reader = factory.createXMLStreamReader(decode(part));
    while (depth == 0) {
      advance();
    }
  }

  String name() {
    return reader.getLocalName();
  }

  /** The value of the first attribute with this local name, or "" if there is none. */
  String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Whether an attribute of this local name, in any namespace, has the value. */
  boolean has(String name, String value) {
    for (int index = 0; index < reader.getAttributeCount(); index++) {
      if (reader.getAttributeLocalName(index).equals(name)
          && reader.getAttributeValue(index).equals(value)) {
        return true;
      }
    }
    return false;
  }

  boolean flag(String name) {
    return has(name, "1") || has(name, "true");
  }

  /** An attribute that is a whole number and not negative. */
  int count(String name, int otherwise) throws XMLStreamException {
    String value = attribute(name).strip();
    int count = value.isEmpty() ? otherwise : Integer.parseInt(value);
    if (count < 0) {
      throw new XMLStreamException(name + " is negative");
    }
    return count;
  }

  /** Visits each child of the current element, and skips what the visitor leaves unread of it. */
  void children(Visitor visitor) throws XMLStreamException {
    content(text -> {}, visitor);
  }

  /** Visits the children that have a name. */
  void children(String name, Visitor visitor) throws XMLStreamException {
    children(
        () -> {
          if (name().equals(name)) {
            visitor.visit();
          }
        });
  }

  /** The text that stands directly in the current element. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    content(text::append, () -> {});
    return text.toString();
  }

  /** Passes on the text and the children of the current element, in their order. */
  void content(Consumer<String> text, Visitor visitor) throws XMLStreamException {
    int parent = depth;
    while (depth >= parent) {
      advance();
      if (reader.isStartElement() && depth == parent + 1) {
        visitor.visit();
      } else if (reader.isCharacters() && depth == parent) {
        text.accept(reader.getText());
      }
    }
  }

  private void advance() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    if (event == XMLStreamConstants.DTD || depth > MAX_DEPTH) {
      throw new XMLStreamException("the part has a DTD or is nested too deeply");
    }
  }

  /** The parser could decode the bytes itself, but it prints to the console when they are wrong. */
  private static Reader decode(InputStream part) throws IOException {
    InputStream bytes = new BufferedInputStream(part);
    bytes.mark(1);
    int first = bytes.read();
    bytes.reset();
    if (first == 0xef) {
      bytes.skipNBytes(3); // The byte-order mark of UTF-8.
    }
    return new InputStreamReader(bytes, (first >= 0xfe ? UTF_16 : UTF_8).newDecoder());
  }
}
