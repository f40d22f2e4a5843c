package dev.thru.jmh.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreeScanner;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts the methods in each contender's tree, at any depth. An annotation's elements count; constructors do not. */
final class MethodCounts {
    private final Map<Class<?>, RecordComponent[]> componentsByClass = new HashMap<>();

    /** Goes by reflection, which spares a visitor of a hundred kinds of record. */
    long inThru(Object value) throws ReflectiveOperationException {
        long count = value instanceof Tree.MethodDeclaration || value instanceof Tree.AnnotationElement ? 1 : 0;
        if (value instanceof List<?> items) {
            for (Object item : items) {
                count += inThru(item);
            }
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            count += inThru(optional.get());
        } else if (value instanceof Record) {
            for (RecordComponent component :
                    componentsByClass.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
                count += inThru(component.getAccessor().invoke(value));
            }
        }
        return count;
    }

    long inJavac(CompilationUnitTree unit) {
        JavacCounter counter = new JavacCounter();
        counter.scan(unit, null);
        return counter.count;
    }

    long inJavaParser(Node unit) {
        return unit.stream()
                .filter(node -> node instanceof MethodDeclaration || node instanceof AnnotationMemberDeclaration)
                .count();
    }

    private static final class JavacCounter extends TreeScanner<@Nullable Void, @Nullable Void> {
        private long count;

        @Override
        public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
            if (!method.getName().contentEquals("<init>")) {
                count++;
            }
            return super.visitMethod(method, null);
        }
    }
}
