package dev.riffle.loot;

/**
 * What one roll of a table does about one item, and how that follows from the table's children.
 *
 * <p>Rolls are independent. If two of them drop the item with chances p and q, then at least one
 * does with the chance either(p, q) = p + (1 - p) q. This equals 1 - (1 - p)(1 - q), but it adds
 * two terms that are not negative, so a tiny chance keeps its digits. Every formula below is such a
 * sum.
 *
 * <p>Let F(k) be the chance in k rolls. Then F(0) = 0, and F(j + k) = either(F(j), F(k)). A uniform
 * number of rolls from a to b is a rolls, followed by a uniform number below n = b - a + 1. So its
 * chance is either(F(a), S(n) / n), where S(n) = F(0) + ... + F(n - 1). Splitting that sum after j
 * terms gives S(j + k) = S(j) + k F(j) + (1 - F(j)) S(k). With j = k, and with k = 1, these rules
 * reach any n in a step for each of its bits. The closed form of the geometric sum would subtract
 * nearly equal numbers.
 *
 * <p>Expected counts add up, and a random number of rolls multiplies them by its mean (Wald's
 * identity).
 *
 * @param chance the chance of at least one
 * @param most the largest count that can occur
 */
record ItemOdds(double chance, double expected, long most) {
  static final ItemOdds NEVER = new ItemOdds(0, 0, 0);
  static final ItemOdds ONCE = new ItemOdds(1, 1, 1);

  /** Returns the odds of this roll followed by another. */
  ItemOdds and(ItemOdds other) {
    return new ItemOdds(either(chance, other.chance), expected + other.expected, most + other.most);
  }

  /** Returns the sum of two alternatives, each of which has been multiplied by its share. */
  ItemOdds or(ItemOdds other) {
    return new ItemOdds(
        chance + other.chance, expected + other.expected, Math.max(most, other.most));
  }

  ItemOdds multipliedBy(double share) {
    return share == 0 ? NEVER : new ItemOdds(chance * share, expected * share, most);
  }

  ItemOdds dividedBy(double total) {
    return new ItemOdds(chance / total, expected / total, most);
  }

  /** Returns the odds of a uniform number of such rolls. */
  ItemOdds repeated(int min, int max) {
    long choices = (long) max - min + 1;
    return new ItemOdds(
        either(seriesOf(min).chance, seriesOf(choices).sum / (double) choices),
        expected * (((double) min + max) / 2),
        most * max);
  }

  /** The values F(n) and S(n) of the class comment, for one n. */
  private record Series(double chance, double sum) {}

  private Series seriesOf(long n) {
    if (n == 0) {
      return new Series(0, 0);
    }
    long half = n / 2;
    Series first = seriesOf(half);
    double doubled = either(first.chance, first.chance);
    double sum = first.sum + (double) half * first.chance + (1 - first.chance) * first.sum;
    return n % 2 == 0
        ? new Series(doubled, sum)
        : new Series(either(doubled, chance), sum + doubled);
  }

  private static double either(double p, double q) {
    return Math.min(1, p + (1 - p) * q);
  }
}
