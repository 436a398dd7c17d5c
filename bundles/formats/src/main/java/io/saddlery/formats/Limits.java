package io.saddlery.formats;

/** The largest input that is read; docs/formats.md states the same figures. */
final class Limits {
    static final int MEBIBYTES = 256;
    static final int BYTES = MEBIBYTES << 20;
    static final int NUMBERS = 20_000_000;
    static final int FRAMES = 100_000;
    static final int NESTING = 32;
    static final int TITLE_LINES = 100;
    static final int NUMBER_LENGTH = 400;

    private Limits() {}
}
