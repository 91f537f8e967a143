package org.panelbench.library;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/** Closes two gaps in Jackson: it reads "NaN" and 1e999 as numbers, and a null in a required number as 0. */
final class StrictValues extends SimpleModule {
    StrictValues() {
        addDeserializer(Double.class, new Finite(Double.class, null));
        addDeserializer(double.class, new Finite(double.class, 0.0));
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

    private static final class RequiredIsNotNull extends JacksonAnnotationIntrospector {
        @Override
        public JsonSetter.Value findSetterInfo(Annotated field) {
            return field instanceof AnnotatedMember member && Boolean.TRUE.equals(hasRequiredMarker(member))
                    ? JsonSetter.Value.forValueNulls(Nulls.FAIL)
                    : super.findSetterInfo(field);
        }
    }
}
