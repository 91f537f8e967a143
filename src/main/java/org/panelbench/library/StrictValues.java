package org.panelbench.library;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/** Reads values as JSON Schema does: 8.0 is a whole number, "NaN" is no number, and a required field is never null. */
final class StrictValues extends SimpleModule {
    StrictValues() {
        addDeserializer(Double.class, new Finite(Double.class, null));
        addDeserializer(double.class, new Finite(double.class, 0.0));
        addDeserializer(Integer.class, new Whole(Integer.class, null));
        addDeserializer(int.class, new Whole(int.class, 0));
    }

    static boolean isWhole(JsonParser parser) throws IOException {
        return parser.currentToken().isNumeric() && parser.getDoubleValue() == Math.rint(parser.getDoubleValue());
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        context.insertAnnotationIntrospector(new RequiredIsNotNull());
    }

    private static final class Finite extends NumberDeserializers.DoubleDeserializer {
        Finite(Class<Double> type, @Nullable Double absent) {
            super(type, absent);
        }

        @Override
        public Double deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.currentToken().isNumeric()) {
                return context.reportInputMismatch(this, "not a number");
            }
            double value = parser.getDoubleValue();
            if (!Double.isFinite(value)) {
                throw JsonMappingException.from(parser, "not finite", new BadInput("the number is too large"));
            }
            return value;
        }
    }

    private static final class Whole extends StdScalarDeserializer<Integer> {
        private final @Nullable Integer absent;

        Whole(Class<Integer> type, @Nullable Integer absent) {
            super(type);
            this.absent = absent;
        }

        @Override
        public Integer deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!isWhole(parser)) {
                return context.reportInputMismatch(this, "not a whole number");
            }
            return parser.getIntValue();
        }

        @Override
        public @Nullable Integer getNullValue(DeserializationContext context) {
            return absent;
        }
    }

    private static final class RequiredIsNotNull extends JacksonAnnotationIntrospector {
        @Override
        public JsonSetter.Value findSetterInfo(Annotated field) {
            return field instanceof AnnotatedMember member && Boolean.TRUE.equals(hasRequiredMarker(member))
                    ? JsonSetter.Value.forValueNulls(Nulls.FAIL)
                    : super.findSetterInfo(field);
        }
    }
}
