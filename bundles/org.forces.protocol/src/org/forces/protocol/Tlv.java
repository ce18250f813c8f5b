package org.forces.protocol;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The TLVs of RFC 5810 and RFC 7391. Data stays as bytes here, since only the LFB's definition gives it a meaning; see
 * the package {@code org.forces.protocol.value}. All IDs are unsigned.
 */
public sealed interface Tlv {
    /** The length field has 16 bits and counts the four bytes of type and length. */
    int MAX_SIZE = 0xFFFF;

    /** Operations on one LFB instance. */
    record LfbSelect(int classId, int instanceId, List<Operation> operations) implements Tlv {
        public LfbSelect {
            operations = List.copyOf(operations);
        }

        public static LfbSelect of(int classId, int instanceId, Operation... operations) {
            return new LfbSelect(classId, instanceId, List.of(operations));
        }
    }

    /** A path, then in {@code children} perhaps a selector, then data, a result or paths that extend this one. */
    record PathData(int flags, List<Integer> ids, List<Tlv> children) implements Tlv {
        public static final int SELECT_KEY = 1;
        public static final int SELECT_RANGE = 2;

        public PathData {
            ids = List.copyOf(ids);
            children = List.copyOf(children);
        }

        public static PathData of(List<Integer> ids, Tlv... children) {
            return of(ids, List.of(children));
        }

        /** A path whose flags announce the selectors among its children. */
        public static PathData of(List<Integer> ids, List<Tlv> children) {
            int flags = 0;
            for (Tlv child : children) {
                flags |= child instanceof KeyInfo ? SELECT_KEY : child instanceof TableRange ? SELECT_RANGE : 0;
            }
            return new PathData(flags, ids, children);
        }

        /** The first child of a kind, such as {@code Data.class} or {@code KeyInfo.class}. */
        public <T extends Tlv> Optional<T> child(Class<T> kind) {
            return children.stream().filter(kind::isInstance).map(kind::cast).findFirst();
        }

        /** The paths that extend this one. */
        public List<PathData> paths() {
            return children.stream()
                    .filter(PathData.class::isInstance)
                    .map(PathData.class::cast)
                    .toList();
        }
    }

    /** Selects a table's row by a content key, whose fields are encoded as in FULLDATA. */
    record KeyInfo(int keyId, Bytes key) implements Tlv {}

    /** Selects a table's rows from one index to another, both included (RFC 7391, 3.1). */
    record TableRange(int start, int end) implements Tlv {
        public static final TableRange ALL = new TableRange(0, 0xFFFF_FFFF);

        public boolean contains(int index) {
            return Integer.compareUnsigned(start, index) <= 0 && Integer.compareUnsigned(index, end) <= 0;
        }
    }

    /** An encoded value. */
    sealed interface Data extends Tlv {
        @NonNullByDefault({})
        Bytes bytes();
    }

    /** A whole value: every field, in the order of its definition. */
    record FullData(Bytes bytes) implements Data {}

    /** Some fields or rows of a value, each in an ILV. */
    record SparseData(Bytes bytes) implements Data {}

    /** How an operation ended. */
    sealed interface Outcome extends Tlv {
        int value();

        /** What the FE says of the cause; often empty. */
        String cause();

        default ResultCode code() {
            return ResultCode.of(value());
        }

        default boolean succeeded() {
            return value() == 0;
        }

        /** The mnemonic, and the cause if there is one. */
        default String describe() {
            String name = code().value() == value() ? code().toString() : "result 0x%x".formatted(value());
            return cause().isEmpty() ? name : name + ": " + cause();
        }
    }

    /** A RESULT-TLV. It may hold a FULLDATA with the value that was set. */
    record Result(int value, List<Tlv> children) implements Outcome {
        public static final Result SUCCESS = of(ResultCode.SUCCESS);

        public Result {
            children = List.copyOf(children);
        }

        public static Result of(ResultCode code) {
            return new Result(code.value(), List.of());
        }

        @Override
        public String cause() {
            return "";
        }
    }

    /** An EXTENDEDRESULT-TLV (RFC 7391, 3.2.3). */
    record ExtendedResult(int value, Bytes content) implements Outcome {
        private static final int MAX_CAUSE_CHARACTERS = 1000;

        /** A result with a cause for people to read, cut to 1000 characters. */
        public static ExtendedResult of(ResultCode code, String cause) {
            String kept = cause.substring(0, Math.min(cause.length(), MAX_CAUSE_CHARACTERS));
            return new ExtendedResult(code.value(), Bytes.wrap(kept.getBytes(StandardCharsets.UTF_8)));
        }

        /** The content as text, with no control characters for a terminal to act on. */
        @Override
        public String cause() {
            return new String(content.toArray(), StandardCharsets.UTF_8)
                    .replaceAll("\\p{Cc}", " ")
                    .strip();
        }
    }

    /** The CE's answer to an AssociationSetup (ASResult-TLV). */
    record SetupResult(int value) implements Tlv {
        public static final SetupResult SUCCESS = new SetupResult(0);
        public static final SetupResult INVALID_FE_ID = new SetupResult(1);
        public static final SetupResult PERMISSION_DENIED = new SetupResult(2);

        public String describe() {
            return switch (value) {
                case 0 -> "success";
                case 1 -> "FE ID invalid";
                case 2 -> "permission denied";
                default -> "result " + Integer.toUnsignedString(value);
            };
        }
    }

    /** Why an association ends (ASTreason-TLV). */
    record TeardownReason(int value) implements Tlv {
        public static final TeardownReason NORMAL = new TeardownReason(0);
        public static final TeardownReason LOSS_OF_HEARTBEATS = new TeardownReason(1);
        public static final TeardownReason OUT_OF_BANDWIDTH = new TeardownReason(2);
        public static final TeardownReason OUT_OF_MEMORY = new TeardownReason(3);
        public static final TeardownReason APPLICATION_CRASH = new TeardownReason(4);
        public static final TeardownReason UNSPECIFIED = new TeardownReason(255);

        public String describe() {
            return switch (value) {
                case 0 -> "normal teardown";
                case 1 -> "loss of heartbeats";
                case 2 -> "out of bandwidth";
                case 3 -> "out of memory";
                case 4 -> "application crash";
                case 255 -> "unspecified error";
                default -> "reason " + Integer.toUnsignedString(value);
            };
        }
    }

    /** A packet on its way between CE and FE: a {@link Metadata} and usually a {@link RedirectData}. */
    record Redirect(List<Tlv> children) implements Tlv {
        public Redirect {
            children = List.copyOf(children);
        }

        public static Redirect of(List<Ilv> metadata, Bytes packet) {
            return new Redirect(List.of(new Metadata(metadata), new RedirectData(packet)));
        }

        public List<Ilv> metadata() {
            return children.stream()
                    .filter(Metadata.class::isInstance)
                    .flatMap(child -> ((Metadata) child).items().stream())
                    .toList();
        }

        /** The packet, or no bytes where only metadata travels. */
        public Bytes packet() {
            for (Tlv child : children) {
                if (child instanceof RedirectData data) {
                    return data.packet();
                }
            }
            return Bytes.EMPTY;
        }
    }

    record Metadata(List<Ilv> items) implements Tlv {
        public Metadata {
            items = List.copyOf(items);
        }
    }

    record RedirectData(Bytes packet) implements Tlv {}

    /** A TLV of a type that we do not know, kept so that the receiver can choose to ignore or refuse it. */
    record Unknown(int type, Bytes value) implements Tlv {}
}
