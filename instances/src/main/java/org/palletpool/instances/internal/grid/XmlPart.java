package org.palletpool.instances.internal.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;

/** A cursor in one XML file of a workbook. It reads no DTD, and holds little in memory whatever the file claims. */
final class XmlPart {
    private static final long SMALL_BYTES = 1 << 20;

    private final Metered bytes;
    private final XMLStreamReader xml;

    interface Visitor {
        void visit(XmlPart part) throws XMLStreamException;
    }

    /** Returns false if the workbook has no such part. */
    static boolean read(FileOrSheet place, String name, long mostBytes, Errors errors, Visitor visitor) {
        try (ZipFile zip = new ZipFile(place.file().toFile(), ISO_8859_1)) {
            Optional<? extends ZipEntry> entry = entry(zip, name);
            if (entry.isPresent()) {
                requireModest(entry.get(), mostBytes, place, errors);
                visitor.visit(new XmlPart(
                        new Metered(zip.getInputStream(entry.get()), entry.get().getSize())));
            }
            return entry.isPresent();
        } catch (ZipException | EOFException notZipped) {
            throw errors.fatal(
                    place, "is not an .xlsx workbook, or is cut off or has a password; save it again as .xlsx");
        } catch (IOException cause) {
            throw errors.unreadable(place, cause);
        } catch (XMLStreamException | NumberFormatException broken) {
            throw errors.fatal(place, "is damaged in its part " + name + "; open it in Excel and save it again");
        }
    }

    private static Optional<? extends ZipEntry> entry(ZipFile zip, String name) {
        return zip.stream()
                .filter(part -> part.getName().replace('\\', '/').equalsIgnoreCase(name))
                .findFirst();
    }

    /** Whether a part that is being read may hold the word. Searching its bytes is many times faster than parsing. */
    static boolean mentions(FileOrSheet place, String name, String word) {
        try (ZipFile zip = new ZipFile(place.file().toFile(), ISO_8859_1)) {
            ZipEntry entry = entry(zip, name).orElseThrow(ZipException::new);
            Metered in = new Metered(zip.getInputStream(entry), entry.getSize());
            byte[] buffer = new byte[1 << 16];
            String tail = "";
            for (int read; (read = in.readNBytes(buffer, 0, buffer.length)) > 0; in.inEvent = 0) {
                String text = tail + new String(buffer, 0, read, ISO_8859_1);
                // A zero byte means UTF-16, in which the word looks different.
                if (text.contains(word) || text.indexOf(0) >= 0) {
                    return true;
                }
                tail = text.substring(Math.max(0, text.length() - word.length()));
            }
            return false;
        } catch (IOException leftToTheParser) {
            return true;
        }
    }

    private static void requireModest(ZipEntry entry, long mostBytes, FileOrSheet place, Errors errors) {
        if (entry.getSize() > mostBytes) {
            throw errors.fatal(
                    place, "unzips to " + InputLimits.exceeded(mostBytes, "bytes") + "; save large tables as CSV");
        }
        if (entry.getSize() > SMALL_BYTES + InputLimits.COMPRESSION * entry.getCompressedSize()) {
            throw errors.fatal(place, "unzips to " + InputLimits.exceeded(InputLimits.COMPRESSION, "times its size"));
        }
    }

    private XmlPart(Metered bytes) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", InputLimits.NESTING);
        // Newer JDKs count each &amp; against these. Without a DTD no entity can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        this.bytes = bytes;
        this.xml = factory.createXMLStreamReader(decoded(new BufferedInputStream(bytes)));
    }

    /** Left to decode the bytes itself, the parser prints its failures. */
    private static Reader decoded(InputStream in) throws IOException {
        in.mark(3);
        int first = in.read();
        in.reset();
        if (first == 0xEF) {
            in.skipNBytes(3);
        }
        return new InputStreamReader(in, (first >= 0xFE ? UTF_16 : UTF_8).newDecoder());
    }

    /** Moves to the next element of any name. False at the end of the part. */
    boolean next() throws XMLStreamException {
        return nextIn("");
    }

    /** Moves to the next element at any depth inside the given one. False at the end of that. */
    boolean nextIn(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** The text of this element. Beyond the longest that a cell may be, it is cut short. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (advance() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters() && text.length() <= InputLimits.CELL_CHARACTERS) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return text.toString();
    }

    private int advance() throws XMLStreamException {
        bytes.inEvent = 0;
        return xml.next();
    }

    /** An archive can lie about a part's size, and the parser keeps a whole tag or comment in memory. */
    private static final class Metered extends FilterInputStream {
        private long left;
        long inEvent;

        Metered(InputStream in, long size) {
            super(in);
            left = size;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            left -= Math.max(0, read);
            inEvent += read;
            if (left < 0 || inEvent > SMALL_BYTES) {
                throw new ZipException("the part is larger than it may be");
            }
            return read;
        }
    }
}
