package io.github.hdtsail.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import org.apache.spark.serializer.KryoRegistrator;

/** Leaves records and surveys to Java's serialization, since Spark's Kryo cannot make them. Keys keep Kryo's speed. */
public final class Serializers implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
        kryo.addDefaultSerializer(Record.class, JavaSerializer.class);
        kryo.addDefaultSerializer(Survey.class, JavaSerializer.class);
    }
}
