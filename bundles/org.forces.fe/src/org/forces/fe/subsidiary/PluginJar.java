package org.forces.fe.subsidiary;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Lfb;
import org.forces.fe.state.Plugin;
import org.forces.lfbs.LfbSetup;
import org.forces.model.files.Libraries;
import org.forces.model.schema.Catalog;
import org.forces.model.schema.Library;
import org.forces.model.source.TextFile;
import org.forces.model.xml.XmlDocument;
import org.forces.validation.Problem;
import org.forces.validation.Validator;

/** The classes of one plug-in. The jar is read whole, so its file may be replaced while they run. */
final class PluginJar extends ClassLoader {
    private static final int MAX_BYTES = 64 << 20;

    private final Path file;
    private final Map<String, byte[]> entries = new HashMap<>();
    private final Attributes manifest;

    PluginJar(Path file) throws IOException {
        super(String.valueOf(file.getFileName()), LfbSetup.class.getClassLoader());
        this.file = file;
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            int left = MAX_BYTES;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readNBytes(left + 1);
                left -= bytes.length + entry.getName().length();
                if (left < 0) {
                    throw new IOException("it unpacks to more than 64 MiB");
                }
                entries.put(entry.getName(), bytes);
            }
        }
        manifest = new Manifest(open(JarFile.MANIFEST_NAME)).getMainAttributes();
    }

    /** The jar's library, then those that it loads. No code of the jar runs for this. */
    List<Library> libraries() throws IOException {
        String name = attribute("ForCES-Library");
        List<Library> libraries =
                Libraries.resolve(XmlDocument.parse(TextFile.read(name, open(name))), file, Catalog.builtIn());
        for (Problem error : Validator.errors(Validator.check(libraries))) {
            throw new IOException(error.toString());
        }
        if (libraries.getFirst().classes().size() != 1) {
            throw new IOException(name + " must define exactly one class");
        }
        return libraries;
    }

    Plugin start(List<Library> libraries) throws IOException {
        String name = attribute("ForCES-LFB");
        try {
            Constructor<? extends Lfb> constructor =
                    Class.forName(name, true, this).asSubclass(Lfb.class).getConstructor(LfbSetup.class);
            return new Plugin(
                    libraries.getFirst().classes().getFirst(),
                    libraries,
                    sources(libraries),
                    setup -> create(constructor, setup),
                    Boolean.parseBoolean(manifest.getValue("ForCES-Parallel")));
        } catch (ReflectiveOperationException | ClassCastException | LinkageError unfit) {
            throw new IOException(
                    name + " must be a public Lfb with a constructor that takes an LfbSetup: " + unfit, unfit);
        }
    }

    @Override
    protected Class<?> findClass(@Nullable String name) throws ClassNotFoundException {
        byte[] bytes = entries.get(String.valueOf(name).replace('.', '/') + ".class");
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public @Nullable InputStream getResourceAsStream(@Nullable String name) {
        byte[] bytes = entries.get(name);
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
    }

    private static Lfb create(Constructor<? extends Lfb> constructor, LfbSetup setup) {
        try {
            return constructor.newInstance(setup);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(
                    String.valueOf(failure.getCause() == null ? failure : failure.getCause()), failure);
        }
    }

    private List<String> sources(List<Library> libraries) throws IOException {
        String name = attribute("ForCES-Library");
        List<String> sources =
                new ArrayList<>(List.of(TextFile.read(name, open(name)).text()));
        for (Library loaded : libraries.subList(1, libraries.size())) {
            sources.add(TextFile.read(Path.of(loaded.origin().file())).text());
        }
        return sources;
    }

    private String attribute(String name) throws IOException {
        String value = manifest.getValue(name);
        if (value == null) {
            throw new IOException("its manifest has no " + name);
        }
        return value.strip();
    }

    private InputStream open(String name) throws IOException {
        byte[] bytes = entries.get(name);
        if (bytes == null) {
            throw new IOException("it is not a jar that holds " + name);
        }
        return new ByteArrayInputStream(bytes);
    }
}
