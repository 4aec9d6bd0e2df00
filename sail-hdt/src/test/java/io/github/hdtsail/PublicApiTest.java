package io.github.hdtsail;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.annotation.InternalUseOnly;
import org.junit.jupiter.api.Test;

/** The supported types are those that docs/api.md lists. Every other public type says that it is internal. */
class PublicApiTest {
    private static final String ROOT = "io.github.hdtsail";

    private static final List<JavaClass> SUPPORTED = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages(ROOT).stream()
                    .filter(type -> !type.getPackageName().endsWith(".succinct") && isSupported(type))
                    .toList();

    private static boolean isSupported(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(InternalUseOnly.class)
                && type.getEnclosingClass().map(PublicApiTest::isSupported).orElse(true);
    }

    @Test
    void theManualListsThemAll() throws IOException {
        Matcher row = Pattern.compile(
                        "(?m)^\\| `(" + ROOT + "[a-z0-9.]*\\.)(\\w+)`((?:, `\\w+`)*)(?: and its `(\\w+)`)? \\|")
                .matcher(Files.readString(Path.of("../docs/api.md")));
        List<String> listed = new ArrayList<>();
        while (row.find()) {
            Stream.of((row.group(2) + row.group(3)).split("\\W+")).forEach(name -> listed.add(row.group(1) + name));
            if (row.group(4) != null) {
                listed.add(row.group(1) + row.group(2) + "$" + row.group(4));
            }
        }
        assertThat(SUPPORTED).map(JavaClass::getName).containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void theyShowNoOtherTypeOfOurs() {
        Stream<JavaClass> inSignatures = SUPPORTED.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(PublicApiTest::isVisible)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> inherited =
                SUPPORTED.stream().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream());
        assertThat(Stream.concat(inSignatures, inherited)
                        .filter(type -> type.getName().startsWith(ROOT)))
                .isSubsetOf(SUPPORTED);
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
