package org.palletpool.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.palletpool.model.internal.Internal;

/** The direction of the dependencies. It is tested here because only this module sees all the others. */
class ArchitectureTest {
    private static final String MODEL = "org.palletpool.model..";
    private static final String SOLVERS = "org.palletpool.solvers..";
    private static final String INSTANCES = "org.palletpool.instances..";
    private static final String CLI = "org.palletpool.cli..";
    private static final String[] SHARED_BY_COMMANDS = {
        "..cli.options", "..cli.report", "..cli.output", "..cli.terminal"
    };

    /** Each package below solvers is a backend, except the code that they share and the analyses. */
    private static final String BACKEND = "org.palletpool.solvers.(*)..";

    private static final String SHARED_BY_BACKENDS = "org.palletpool.solvers.internal..";
    private static final String ANALYSES = "org.palletpool.solvers.analysis..";

    /** The one backend that is public API, since its user constructs it. */
    private static final String COMMAND_BACKEND = "org.palletpool.solvers.command..";

    private static final DescribedPredicate<JavaClass> IN_A_BACKEND = resideInAPackage(BACKEND)
            .and(resideOutsideOfPackage(SHARED_BY_BACKENDS))
            .and(resideOutsideOfPackage(ANALYSES))
            .and(resideOutsideOfPackage(COMMAND_BACKEND));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.palletpool");

    @Test
    void theModelNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(MODEL)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(MODEL, "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void solversAndInstancesKnowOnlyTheModel() {
        forbid(resideInAPackage(SOLVERS), resideInAPackage(INSTANCES).or(resideInAPackage(CLI)));
        forbid(resideInAPackage(INSTANCES), resideInAPackage(SOLVERS).or(resideInAPackage(CLI)));
    }

    @Test
    void theVerifierKnowsNoBackendNorWhatOneClaims() {
        forbid(
                resideInAPackage("org.palletpool.model.verify.."),
                resideInAPackage(SOLVERS).or(resideInAPackage("org.palletpool.model.result..")));
    }

    @Test
    void backendsDoNotKnowEachOther() {
        slices().matching(BACKEND)
                .should()
                .notDependOnEachOther()
                .ignoreDependency(IN_A_BACKEND, resideInAPackage(SHARED_BY_BACKENDS))
                .ignoreDependency(resideInAnyPackage(ANALYSES, COMMAND_BACKEND), resideInAPackage(SHARED_BY_BACKENDS))
                .check(PRODUCT);
    }

    @Test
    void nothingReachesIntoAParticularBackend() {
        forbid(DescribedPredicate.not(IN_A_BACKEND), IN_A_BACKEND);
    }

    @Test
    void theNetworkAndItsAlgorithmsKnowNothingOfPallets() {
        forbid(
                resideInAnyPackage(
                        "..internal.network",
                        "..internal.pricing",
                        "..internal.geometry",
                        "..internal.graph",
                        "..internal.cost",
                        "..internal.simplex",
                        "..internal.convex",
                        "..internal.newton",
                        "..flow.quadratic",
                        "..flow.network",
                        "..flow.start"),
                resideInAnyPackage(
                        "..model.pool", "..model.problem", "..model.result", "..model.verify", "..internal.encoding"));
    }

    @Test
    void theKernelsKnowNoLanes() {
        forbid(
                resideInAnyPackage("..internal.simplex", "..internal.convex", "..internal.newton"),
                resideInAnyPackage(
                        "..internal.network",
                        "..internal.pricing",
                        "..internal.geometry",
                        "..internal.generation",
                        "org.palletpool.solvers"));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.palletpool.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void aPackageFitsOnAScreen() {
        assertThat(topLevelClasses().collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(25));
    }

    /** The two families are released. */
    @Test
    void eachClassNameHasOneMeaning() {
        assertThat(topLevelClasses().map(JavaClass::getSimpleName).filter(name -> !name.equals("Family")))
                .doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevelClasses() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void backendsKnowNoFiles() {
        forbid(IN_A_BACKEND, resideInAPackage("java.nio.file.."));
    }

    @Test
    void theCommandUsesOnlyWhatAnyLibraryUserMay() {
        forbid(
                resideInAPackage(CLI),
                resideInAPackage("org.palletpool..internal..").or(IN_A_BACKEND));
        noClasses()
                .that()
                .resideInAPackage(CLI)
                .should()
                .accessTargetWhere(target(annotatedWith(Internal.class)))
                .check(PRODUCT);
    }

    /** The packages below it have public classes for each other's sake, and Main hands none of them out. */
    @Test
    void theCommandShowsOnlyItsMainClass() {
        assertThat(PRODUCT.get(Main.class).getMembers())
                .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .extracting(JavaMember::getName)
                .containsExactly("main");
        classes()
                .that()
                .resideInAPackage(Main.class.getPackageName())
                .and()
                .arePublic()
                .should()
                .be(Main.class)
                .check(PRODUCT);
    }

    @Test
    void noPackageOfTheCommandKnowsAnotherCommand() {
        slices().matching("org.palletpool.cli.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAnyPackage(SHARED_BY_COMMANDS))
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT)
                .extracting(JavaClass::getPackage)
                .allMatch(javaPackage -> javaPackage.isAnnotatedWith(NullMarked.class));
    }

    private static void forbid(DescribedPredicate<JavaClass> origins, DescribedPredicate<JavaClass> targets) {
        noClasses().that(origins).should().dependOnClassesThat(targets).check(PRODUCT);
    }
}
