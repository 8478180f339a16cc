package org.gearwright.report.internal.drawing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.gearwright.base.internal.InputException;

/** A PNG or JPEG file that is known to be readable. */
public record Bitmap(byte[] file, String mediaType, int width, int height) implements Raster {
    private static final int LONGEST_SIDE = 4000;
    private static final int LARGEST_MEGABYTES = 2;

    @Override
    public Bitmap encoded() {
        return this;
    }

    /** The file itself, as HTML and SVG embed it. */
    public String dataAddress() {
        return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(file);
    }

    public static Bitmap read(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException(Files.exists(file) ? "this is not a picture's file" : "no such file");
            }
            if (Files.size(file) > LARGEST_MEGABYTES << 20) {
                throw new InputException("the file is larger than the limit of " + LARGEST_MEGABYTES + " MB");
            }
            return of(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new InputException(file + ": the file cannot be read", failure);
        } catch (InputException fault) {
            throw fault.at(file.toString());
        }
    }

    public static Bitmap of(byte[] file) {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !reader.getFormatName().matches("(?i)png|jpeg")) {
                throw new InputException("the picture is no PNG or JPEG file");
            }
            reader.setInput(stream);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > LONGEST_SIDE) {
                throw new InputException(
                        "the picture is larger than the limit of " + LONGEST_SIDE + " pixels each way");
            }
            reader.read(0);
            return new Bitmap(
                    file,
                    "image/" + reader.getFormatName().toLowerCase(Locale.ROOT),
                    reader.getWidth(0),
                    reader.getHeight(0));
        } catch (IOException damaged) {
            throw new InputException("the picture is damaged: " + damaged.getMessage(), damaged);
        }
    }
}
