package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.RandomList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;

/** A step of an economy: every agent acts in a fresh order, and pays a coin to a random one. */
final class AgentsProgram extends Benchmark {
  private static final class Agent {
    int coins = 1;
  }

  private final Random random = new Random(1);
  private final Agent[] array = Stream.generate(Agent::new).limit(size).toArray(Agent[]::new);
  private final List<Agent> list = new ArrayList<>(List.of(array));
  private final RandomCollection<Agent> agents = new RandomList<>(list, randomness);

  AgentsProgram(Setting setting) {
    super(setting);
  }

  Object riffle() {
    agents.reshuffle();
    for (Agent agent : agents) {
      if (agent.coins > 0) {
        agent.coins--;
        agents.pick().coins++;
      }
    }
    return agents;
  }

  Object plain() {
    Collections.shuffle(list, random);
    for (Agent agent : list) {
      if (agent.coins > 0) {
        agent.coins--;
        list.get(random.nextInt(size)).coins++;
      }
    }
    return list;
  }

  Object tuned(CommonsRng rng) {
    ArraySampler.shuffle(rng.source, array);
    for (Agent agent : array) {
      if (agent.coins > 0) {
        agent.coins--;
        array[rng.source.nextInt(size)].coins++;
      }
    }
    return array;
  }
}
