package org.gearwright.model.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.gw.Model;

/** Models as .gw files: XMI in UTF-8, one attribute to a line. Only valid models are read or written. */
public final class ModelFiles {
    public static final String EXTENSION = "gw";
    private static final int LIMIT_MEGABYTES = 16;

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
        return bytes.toByteArray();
    }
}
