package dev.riffle.samples.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntWeightedMap;
import dev.riffle.container.LongRandomSet;
import dev.riffle.container.WeightedMap;
import dev.riffle.random.DiscreteDistribution;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.sampling.Permutation;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
class SparkJobsTest {
  private static final int ROWS = 1_000_000;
  private static JavaSparkContext spark;

  @Parameter String serializer;

  @BeforeParameterizedClassInvocation
  static void start(String serializer) {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("riffle")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.log.level", "WARN")
                .set("spark.serializer", "org.apache.spark.serializer." + serializer));
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    spark.close();
  }

  private static JavaRDD<Long> rows(int count, int partitions) {
    return spark.sc().range(0, count, 1, partitions).toJavaRDD().map(row -> (Long) row);
  }

  private static long[] collected(JavaRDD<Long> rows) {
    return rows.collect().stream().mapToLong(row -> row).toArray();
  }

  @Test
  void shuffleIsThePermutationForAnyPartitioningAndEachTime() {
    long[] expected = Permutation.of(ROWS, 42).stream().toArray();
    for (int partitions : new int[] {2, 7}) {
      assertArrayEquals(expected, collected(SparkJobs.shuffle(rows(ROWS, partitions), 42)));
    }
    JavaRDD<Long> recomputed = SparkJobs.shuffle(rows(1000, 3), 42);
    assertArrayEquals(collected(recomputed), collected(recomputed));
  }

  /** The bounds are five standard deviations from the means. */
  @Test
  void samplesAreExactFairAndReplayed() {
    JavaRDD<Long> uneven = rows(ROWS, 8).filter(row -> row < 100_000 || row % 9 == 0);
    List<Long> sample = SparkJobs.sample(uneven, 1000, 1);
    assertThat(sample)
        .hasSize(1000)
        .doesNotHaveDuplicates()
        .isEqualTo(SparkJobs.sample(uneven, 1000, 1));
    assertThat(sample.stream().filter(row -> row < 100_000).count()).isBetween(421L, 579L);

    List<Long> weighted =
        SparkJobs.weightedSample(rows(ROWS, 5), row -> row % 3 == 2 ? 9 : row % 3, 1000, 1);
    assertThat(weighted).hasSize(1000).doesNotHaveDuplicates().noneMatch(row -> row % 3 == 0);
    assertThat(weighted.stream().filter(row -> row % 3 == 1).count()).isBetween(53L, 147L);
  }

  @Test
  void eachPartitionHasAStreamOfItsOwn() {
    List<Double> estimates = SparkJobs.estimatePi(spark, 4, 1_000_000, 1);
    assertThat(estimates)
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allMatch(estimate -> Math.abs(estimate - Math.PI) < 0.01)
        .isEqualTo(SparkJobs.estimatePi(spark, 4, 1_000_000, 1));
  }

  @Test
  void capturedEngineRepeatsItselfInEveryPartition() {
    var captured = new Mt19937(42);
    assertThat(rows(4, 4).map(row -> captured.nextInt()).collect()).containsOnly(1608637542);
  }

  @Test
  void containersAndEnginesComeBackFromTheExecutorsWhole() {
    List<Object> back = rows(1, 1).flatMap(row -> values().iterator()).collect();
    assertThat(back).isEqualTo(values());
  }

  private static List<Object> values() {
    return List.of(
        IntRandomList.of(0, 1, 2),
        LongRandomSet.of(3, 4),
        new IntWeightedMap(Map.of(1, 99.0, 2, 1.0)),
        new WeightedMap<>(Map.of("crown", 0.5)),
        new Mt19937(42),
        Permutation.of(ROWS, 1),
        Randomness.seeded(1),
        new DiscreteDistribution(70, 29, 1));
  }
}
