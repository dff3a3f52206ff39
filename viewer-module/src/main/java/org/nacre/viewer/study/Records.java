package org.nacre.viewer.study;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** Makes the changes that a job's {@code with} methods cannot, such as setting an option back to automatic. */
final class Records {
    private Records() {}

    /**
     * A copy of a record with one component replaced. Components that later releases add are kept.
     *
     * @throws IllegalArgumentException if the record refuses the value
     */
    @SuppressWarnings("unchecked") // a record's class is final
    static <R extends Record> R with(R record, String name, Object value) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        int index =
                Arrays.stream(components).map(RecordComponent::getName).toList().indexOf(name);
        try {
            Object[] values = new Object[components.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = components[i].getAccessor().invoke(record);
            }
            values[index] = value;
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (R) record.getClass().getConstructor(types).newInstance(values);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getTargetException().getMessage()), e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot copy " + record.getClass(), e);
        }
    }
}
