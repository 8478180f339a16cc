package org.gearwright.model.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.gw.Model;

/**
 * Models as .gw files: XMI in UTF-8, one attribute to a line, with the comments that they were read with. Only valid
 * models are read or written.
 */
public final class ModelFiles {
    private static final int LIMIT_MEGABYTES = 16;
    private static final int SNIFFED_BYTES = 4096;
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final Pattern ROOT_TAG = Pattern.compile("<\\w+:(\\w+)\\W");

    private ModelFiles() {}

    public static InputFile open(Path path) {
        return InputFile.read(path, LIMIT_MEGABYTES);
    }

    public static Model read(Path path) {
        return read(open(path));
    }

    public static Model read(InputFile file) {
        return read(file, Migrations.RELEASED);
    }

    public static Model read(InputFile file, Migrations migrations) {
        try {
            Model model = ModelXml.read(file.bytes(), migrations);
            Validation.require(model);
            return model;
        } catch (InputException fault) {
            throw fault.at(file.path().toString());
        }
    }

    /** From the start of the file alone, for listing a folder. Empty for what is no model, or cannot be read. */
    public static Optional<Kind> kindOf(Path path) {
        try (InputStream stream = Files.newInputStream(path)) {
            String start = ascii(stream.readNBytes(SNIFFED_BYTES));
            // Comments can put the root any way down.
            return kindIn(start.contains("<!") ? start + ascii(stream.readNBytes(LIMIT_MEGABYTES << 20)) : start);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static String ascii(byte[] inAnyEncoding) {
        return new String(inAnyEncoding, StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    private static Optional<Kind> kindIn(String xml) {
        Matcher root = ROOT_TAG.matcher(COMMENT.matcher(xml).replaceAll(""));
        return root.find() ? Kind.withRoot(root.group(1)) : Optional.empty();
    }

    public static byte[] toBytes(Model model) {
        Validation.require(model);
        XMLResource resource = new XMIResourceImpl();
        resource.getContents().add(EcoreUtil.copy(model));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(
                    bytes,
                    Map.of(
                            XMLResource.OPTION_ENCODING,
                            "UTF-8",
                            XMLResource.OPTION_LINE_WIDTH,
                            1,
                            XMLResource.OPTION_LINE_DELIMITER,
                            "\n"));
        } catch (IOException impossible) {
            throw new IllegalStateException("Writing to memory failed", impossible);
        }
        bytes.write('\n');
        return Comments.restore(model, bytes.toByteArray());
    }
}
