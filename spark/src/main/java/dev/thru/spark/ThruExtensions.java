package dev.thru.spark;

import dev.thru.spark.internal.SqlFunctions;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import scala.runtime.BoxedUnit;

/**
 * Adds {@code from_thru(value, grammar [, schema [, options]])} to SQL, and so to Python and R. Name this class in
 * {@code spark.sql.extensions}. The arguments are those of a {@link ColumnParser}.
 *
 * @since 0.2.0
 */
public final class ThruExtensions implements SparkSessionExtensionsProvider {
    public ThruExtensions() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        SqlFunctions.inject(extensions);
        return BoxedUnit.UNIT;
    }
}
