package id.cadangan.mortality.downloads;

import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileFormat;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers with a version of something stored, as a file. */
public final class Downloads {
    private Downloads() {}

    /** The format that a request asks for; null for JSON. */
    public static @Nullable FileFormat format(Query query) {
        String format = query.text("format");
        return format == null || format.equalsIgnoreCase("json") ? null : FileFormat.named(format);
    }

    public static Response of(
            String name, int version, String suffix, FileFormat format, Consumer<OutputStream> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.accept(bytes);
        String file = name.replaceAll("[^A-Za-z0-9._-]", "_") + "-v" + version + suffix + "." + format.extension();
        return Response.ok(bytes.toByteArray(), format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
                .build();
    }
}
