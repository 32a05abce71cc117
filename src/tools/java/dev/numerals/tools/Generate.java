package dev.numerals.tools;

import java.io.IOException;

/** Rewrites the stale generated files, and prints their paths. */
public final class Generate {
    private Generate() {}

    public static void main(String[] arguments) throws IOException {
        for (GeneratedFile file : GeneratedFile.all()) {
            if (file.rewrite()) {
                System.out.println(file);
            }
        }
    }
}
