package org.linkwork.export.internal;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML and HTML through the platform's writer, which escapes all text. Attributes come as name, value, .... */
public final class Markup {
    private final StringWriter out = new StringWriter();
    private final XMLStreamWriter xml;

    private interface Step {
        void run() throws XMLStreamException;
    }

    /** {@code prologue} is written as it is. */
    public Markup(String prologue) {
        out.write(prologue);
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Markup xml() {
        return new Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    public Markup open(String tag, String... attributes) {
        return write(() -> xml.writeStartElement(tag)).attributes(attributes);
    }

    public Markup close() {
        return write(xml::writeEndElement);
    }

    /** An element with no content and no end tag. */
    public Markup empty(String tag, String... attributes) {
        return write(() -> xml.writeEmptyElement(tag)).attributes(attributes);
    }

    public Markup element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** More attributes for the element just begun. */
    public Markup attributes(String... attributes) {
        return write(() -> {
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i], Terminal.printable(attributes[i + 1]));
            }
        });
    }

    public Markup text(String text) {
        return write(() -> xml.writeCharacters(Terminal.printable(text)));
    }

    public Markup line() {
        return text("\n");
    }

    /** The program's own style or script, unescaped. Never users' text. */
    public Markup own(String code) {
        flush();
        out.write(code);
        return this;
    }

    /** The characters written so far. */
    public int length() {
        flush();
        return out.getBuffer().length();
    }

    /** Closes what is open and gives the document. */
    public String finish() {
        write(xml::writeEndDocument).write(xml::flush);
        return out + "\n";
    }

    /** The empty text ends a start tag that is still open for attributes. */
    private void flush() {
        text("").write(xml::flush);
    }

    private Markup write(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }
}
