package org.forces.model.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forces.model.source.TextFile;
import org.forces.model.xml.XmlDocument;

/** A design, profile or library as an EMF resource in its own XML format. Saving to a {@code file:} URI is atomic. */
@NonNullByDefault({})
public final class ForcesResource extends ResourceImpl {
    /** Makes the resources of {@code .datapath}, {@code .feprofile} and {@code .lfb} files. */
    public static final class Factory implements Resource.Factory {
        @Override
        public Resource createResource(URI uri) {
            return new ForcesResource(uri);
        }
    }

    public ForcesResource(URI uri) {
        super(uri);
    }

    public ForcesResource(Path file) {
        this(URI.createFileURI(file.toAbsolutePath().toString()));
    }

    @Override
    public void save(Map<?, ?> options) throws IOException {
        if (uri.isFile()) {
            ModelFiles.save(getContents().getFirst(), Path.of(uri.toFileString()));
            setModified(false);
        } else {
            // Opening the stream empties the file, so the text is made first.
            byte[] bytes = bytes();
            try (OutputStream out = getURIConverter().createOutputStream(uri, options)) {
                out.write(bytes);
            }
            setModified(false);
        }
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        getContents()
                .add(ModelFiles.toModel(
                        XmlDocument.parse(TextFile.read(uri.isFile() ? uri.toFileString() : uri.toString(), in))));
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    private byte[] bytes() throws IOException {
        try {
            return ModelFiles.toText(getContents().getFirst()).getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new IOException("cannot write " + uri + ": " + e.getMessage(), e);
        }
    }
}
