package dev.numerals.spark;

import static dev.numerals.spark.Sessions.LOOPBACK;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A master and two workers of one core each, as child processes that listen only on loopback. */
final class StandaloneCluster implements AutoCloseable {
    static final int WORKERS = 2;

    private static final int START_SECONDS = 120;

    private final Path sparkHome;
    private final Path folder;
    private final int port;
    private final List<Process> daemons = new CopyOnWriteArrayList<>();

    /** The home needs only Spark's libraries, in {@code jars}. Logs go to the folder. */
    StandaloneCluster(Path sparkHome, Path folder) throws IOException {
        this.sparkHome = sparkHome;
        this.folder = Files.createDirectories(folder);
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    String url() {
        return "spark://" + LOOPBACK + ":" + port;
    }

    void start() throws IOException, InterruptedException {
        launch("master", "master.Master", "--port", String.valueOf(port));
        awaitInLog("master", "New state: ALIVE");
        for (int i = 1; i <= WORKERS; i++) {
            String work = folder.resolve("worker-" + i).toString();
            launch("worker-" + i, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url());
        }
    }

    private void launch(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@src/spark/jvm.options",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                sparkHome.resolve("jars") + "/*",
                "org.apache.spark.deploy." + mainClass,
                "--host",
                LOOPBACK,
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder daemon = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log(name).toFile());
        // The daemons' web pages cannot be turned off; this binds them too.
        daemon.environment().put("SPARK_LOCAL_IP", LOOPBACK);
        daemon.environment().put("SPARK_LOCAL_DIRS", folder.resolve("local").toString());
        daemon.environment().put("SPARK_HOME", sparkHome.toString());
        daemon.environment().put("SPARK_SCALA_VERSION", "2.13");
        daemons.add(daemon.start());
    }

    private Path log(String name) {
        return folder.resolve(name + ".log");
    }

    private void awaitInLog(String name, String text) throws IOException, InterruptedException {
        for (int second = 0; !Files.readString(log(name)).contains(text); second++) {
            if (second == START_SECONDS || !daemons.stream().allMatch(Process::isAlive)) {
                throw new IOException("The " + name + " did not start: see " + log(name));
            }
            Thread.sleep(1000);
        }
    }

    /** The process that one of our workers started for the executor. */
    ProcessHandle executor(String id) {
        return daemons.stream()
                .flatMap(Process::children)
                .filter(child -> commandLine(child).contains("\0--executor-id\0" + id + "\0"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No process for executor " + id));
    }

    private static String commandLine(ProcessHandle process) {
        return String.join("\0", process.info().arguments().orElse(new String[0]));
    }

    @Override
    public void close() {
        for (Process daemon : daemons) {
            List<ProcessHandle> executors = daemon.descendants().toList();
            daemon.destroyForcibly().onExit().join();
            executors.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
