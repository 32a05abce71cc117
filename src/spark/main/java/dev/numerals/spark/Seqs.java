package dev.numerals.spark;

import java.util.List;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Between Java's lists and Scala's sequences. */
final class Seqs {
    private Seqs() {}

    static <T> Seq<T> of(T only) {
        return copyOf(List.of(only));
    }

    static <T> Seq<T> copyOf(List<T> list) {
        return CollectionConverters.asScala(list).toList();
    }

    static <T> List<T> asList(Seq<T> sequence) {
        return CollectionConverters.asJava(sequence);
    }
}
