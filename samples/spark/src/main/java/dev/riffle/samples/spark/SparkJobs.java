package dev.riffle.samples.spark;

import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.Permutation;
import dev.riffle.sampling.Reservoir;
import dev.riffle.sampling.WeightedReservoir;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.DoubleFunction;
import scala.Tuple2;

/**
 * Random jobs that give the same result when Spark computes a partition again. Each takes its
 * chance from a seed and a position, and never from a captured container or engine.
 */
public final class SparkJobs {
  private SparkJobs() {}

  /** Returns all rows in one random order, which does not depend on how they are partitioned. */
  public static <T> JavaRDD<T> shuffle(JavaRDD<T> rows, long seed) {
    Permutation order = Permutation.of(rows.count(), seed);
    return rows.zipWithIndex()
        .mapToPair(row -> new Tuple2<>(order.indexOf(row._2()), row._1()))
        .sortByKey()
        .values();
  }

  /** Returns a uniform sample of exactly {@code size} rows, or of all if there are fewer. */
  public static <T> List<T> sample(JavaRDD<T> rows, int size, long seed) {
    Randomness source = Randomness.seeded(seed);
    JavaRDD<Reservoir<T>> parts =
        rows.mapPartitionsWithIndex(
            (partition, values) -> {
              var part = new Reservoir<T>(size, source.child(partition));
              values.forEachRemaining(part);
              return List.of(part).iterator();
            },
            false);
    // Unlike reduce, collect keeps the partitions in order, so the merges replay.
    var whole = new Reservoir<T>(size, source);
    parts.collect().forEach(whole::merge);
    return whole.toList();
  }

  /** Returns the rows that draws by weight would give. */
  public static <T> List<T> weightedSample(
      JavaRDD<T> rows, DoubleFunction<T> weight, int size, long seed) {
    Randomness source = Randomness.seeded(seed);
    JavaRDD<WeightedReservoir<T>> parts =
        rows.mapPartitionsWithIndex(
            (partition, values) -> {
              var part = new WeightedReservoir<T>(size, source.child(partition));
              while (values.hasNext()) {
                T row = values.next();
                part.put(row, weight.call(row));
              }
              return List.of(part).iterator();
            },
            false);
    var whole = new WeightedReservoir<T>(size, source);
    parts.collect().forEach(whole::merge);
    return whole.toList();
  }

  /** Returns an estimate of pi from each partition, which throws darts with a stream of its own. */
  public static List<Double> estimatePi(
      JavaSparkContext spark, int partitions, int darts, long seed) {
    var parent = new SplitMix64(seed);
    return spark
        .parallelize(IntStream.range(0, partitions).boxed().toList(), partitions)
        .map(
            partition -> {
              SplitMix64 engine = parent.child(partition);
              int hits = 0;
              for (int i = 0; i < darts; i++) {
                double x = engine.nextDouble();
                double y = engine.nextDouble();
                hits += x * x + y * y < 1 ? 1 : 0;
              }
              return 4.0 * hits / darts;
            })
        .collect();
  }
}
