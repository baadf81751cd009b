package dev.riffle.python;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes the calls of one row of reference vectors. The README beside the rows has the notation. */
final class Calls {
  private final String seed;
  private Object subject;

  Calls(String generator, String seed) {
    String value = seed.substring(seed.indexOf(':') + 1);
    String kind = seed.substring(0, seed.indexOf(':'));
    this.seed = value;
    subject =
        switch (generator + " " + kind) {
          case "PythonRandom long" -> new PythonRandom(Long.parseLong(value));
          case "PythonRandom big" -> new PythonRandom(new BigInteger(value));
          case "PythonRandom str" -> new PythonRandom(unescape(value));
          case "PythonRandom bytes" -> new PythonRandom(HexFormat.of().parseHex(value));
          case "NumpyRandomState long" -> new NumpyRandomState(Long.parseLong(value));
          case "NumpyRandomState array" -> new NumpyRandomState(longs(value));
          case "NumpyGenerator long" -> NumpyGenerator.defaultRng(Long.parseLong(value));
          case "NumpyGenerator array" -> NumpyGenerator.defaultRng(longs(value));
          case "NumpyGenerator seq" ->
              NumpyGenerator.defaultRng(new NumpySeedSequence(longs(value)));
          case "NumpySeedSequence seq" -> new NumpySeedSequence(longs(value));
          case "Pcg64 long" -> new Pcg64(Long.parseLong(value));
          case "Pcg64 seq" -> new Pcg64(new NumpySeedSequence(longs(value)));
          case "TrainTestSplit long" -> "no split yet";
          default -> throw new AssertionError(generator + " " + seed);
        };
  }

  private static String unescape(String text) {
    return Pattern.compile("\\\\u(\\p{XDigit}{4})")
        .matcher(text)
        .replaceAll(unit -> "\\" + (char) Integer.parseInt(unit.group(1), 16));
  }

  private static long[] longs(String list) {
    return Arrays.stream(list.split(",", -1))
        .filter(item -> !item.isEmpty())
        .map(item -> Arrays.stream(item.split("\\.\\.", -1)).mapToLong(Long::parseLong).toArray())
        .flatMapToLong(ends -> LongStream.rangeClosed(ends[0], ends[ends.length - 1]))
        .toArray();
  }

  private static double[] doubles(String list) {
    if (list.startsWith("{")) {
      return Arrays.stream(list.substring(1, list.length() - 1).split(";", -1))
          .filter(item -> !item.isEmpty())
          .mapToDouble(Double::parseDouble)
          .toArray();
    }
    long[] given = longs(list.substring("squares:".length()).replace(':', ','));
    long[] squares = LongStream.range(0, given[0]).map(i -> (i * i + given[1]) % 11).toArray();
    double sum = (double) Arrays.stream(squares).sum();
    return Arrays.stream(squares).mapToDouble(square -> (double) square / sum).toArray();
  }

  private static List<Integer> range(String n) {
    return new ArrayList<>(IntStream.range(0, Integer.parseInt(n)).boxed().toList());
  }

  /** Returns a number, an array or a list, or null if the call has no value. */
  Object make(String name, String[] args) throws ReflectiveOperationException {
    switch (name) {
      case "shuffle" -> {
        int[] values = IntStream.range(0, Integer.parseInt(args[0])).toArray();
        subject.getClass().getMethod(name, int[].class).invoke(subject, (Object) values);
        return values;
      }
      case "shuffleList" -> {
        List<Integer> values = range(args[0]);
        subject.getClass().getMethod("shuffle", List.class).invoke(subject, values);
        return values;
      }
      case "spawn" -> {
        return firsts((List<?>) invoke(name, args));
      }
      case "rngSpawn" -> {
        var generator = NumpyGenerator.defaultRng((NumpySeedSequence) subject);
        return firsts(generator.spawn(Integer.parseInt(args[0])));
      }
      case "generateState" -> {
        return Arrays.stream((int[]) invoke(name, args))
            .mapToLong(Integer::toUnsignedLong)
            .toArray();
      }
      case "jumped" -> {
        return ((Pcg64) subject).jumped().nextLong();
      }
      case "pcg64" -> {
        return new Pcg64((NumpySeedSequence) subject).nextLong();
      }
      case "toChild" ->
          subject = ((List<?>) invoke("spawn", args[0])).get(Integer.parseInt(args[1]));
      case "toJumped" -> subject = ((Pcg64) subject).jumped();
      case "of" ->
          subject =
              TrainTestSplit.of(
                  Integer.parseInt(args[0]), Double.parseDouble(args[1]), Long.parseLong(seed));
      case "ofCount" ->
          subject =
              TrainTestSplit.ofCount(
                  Integer.parseInt(args[0]), Integer.parseInt(args[1]), Long.parseLong(seed));
      default -> {
        return invoke(name, args);
      }
    }
    return null;
  }

  private static List<?> firsts(List<?> children) {
    return children.stream()
        .map(
            child ->
                child instanceof NumpyGenerator generator
                    ? (Object) generator.random()
                    : (Object)
                        Integer.toUnsignedLong(((NumpySeedSequence) child).generateState(1)[0]))
        .toList();
  }

  private Object invoke(String name, String... args) throws ReflectiveOperationException {
    Method method =
        Arrays.stream(subject.getClass().getMethods())
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == args.length)
            .findFirst()
            .orElseThrow();
    Object[] values = new Object[args.length];
    Arrays.setAll(values, i -> parse(args[i], method.getParameterTypes()[i]));
    try {
      return method.invoke(subject, values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw refusal;
      }
      throw e;
    }
  }

  private static Object parse(String text, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "int" -> (Object) Integer.valueOf(text);
      case "long" -> (Object) Long.valueOf(text);
      case "double" -> (Object) Double.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      case "double[]" -> doubles(text);
      default -> range(text);
    };
  }
}
