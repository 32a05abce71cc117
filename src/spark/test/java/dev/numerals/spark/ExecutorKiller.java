package dev.numerals.spark;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.Success$;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Kills one executor as it starts a task, once every executor has written part of a table. */
final class ExecutorKiller extends SparkListener {
    private final StandaloneCluster cluster;
    private final Set<String> writers = new HashSet<>();
    private final AtomicInteger lostTasks = new AtomicInteger();
    private boolean killed;

    ExecutorKiller(StandaloneCluster cluster) {
        this.cluster = cluster;
    }

    int lostTasks() {
        return lostTasks.get();
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart task) {
        if (!killed && writers.size() == StandaloneCluster.WORKERS) {
            String id = task.taskInfo().executorId();
            ProcessHandle process = cluster.executor(id);
            killed = process.destroyForcibly();
            System.out.printf(
                    "Killed executor %s, process %d, in task %d.%n",
                    id, process.pid(), task.taskInfo().taskId());
        }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
        if (task.reason() instanceof ExecutorLostFailure) {
            lostTasks.incrementAndGet();
        } else if (task.reason() instanceof Success$
                && task.taskMetrics().outputMetrics().recordsWritten() > 0) {
            writers.add(task.taskInfo().executorId());
        }
    }
}
