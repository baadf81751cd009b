package dev.riffle.container;

import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.api.DistinctCollection;
import dev.riffle.container.view.SetRules;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A set of KType values, seen as a JDK set. */
@Template(PRIMITIVES)
final class KTypeBoxedSet<KType> extends KTypeBoxedView<KType>
    implements DistinctCollection<@Boxed KType> {
  KTypeBoxedSet(KTypeContainer<KType> source) {
    super(source);
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return SetRules.removeAll(this, values);
  }

  @Override
  @SuppressWarnings({"EqualsHashCode", "overrides"})
  public boolean equals(@Nullable Object other) {
    source.settle();
    return SetRules.equal(this, source.store::get, other);
  }
}
