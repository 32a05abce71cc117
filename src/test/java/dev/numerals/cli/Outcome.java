package dev.numerals.cli;

/** What a run of the command left: its exit status, standard output and standard error. */
record Outcome(int status, String out, String err) {
    static Outcome printed(String out) {
        return new Outcome(0, out, "");
    }

    static Outcome failed(String message) {
        return new Outcome(1, "", "numerals: " + message + "\n");
    }
}
